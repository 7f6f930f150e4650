/** Code, and the source map that leads back to the file. */
export interface Code {
  code: string;
  map?: object;
}

/** How test files and sources are compiled. */
export interface Settings {
  compiler:
    | { name: 'babel'; options: Record<string, unknown> }
    | { name: 'swc'; options: { js: object; ts?: object; tsx?: object } };
  /** vue-loader's options, and the folder that Vue is resolved from. */
  vue?: { root: string; options: Record<string, unknown> };
}

/** `Settings` as JSON, which is all that reaches a test runner's workers. */
export interface PackedSettings {
  /** Each RegExp is `{ $regexp, flags }`, and whatever else JSON cannot hold is `{ $live }`. */
  settings: unknown;
  /** The module whose `reload(origin)` gives the settings, if they have a `$live` part. */
  reload?: { module: string; origin: unknown };
  /** Files whose content decides what the compiler does. */
  inputs?: string[];
  /** Likewise, the versions of the packages that the config loads. */
  versions?: Record<string, string | undefined>;
}

/** The settings that were packed, in any process. */
export async function unpack(packed: PackedSettings): Promise<Settings> {
  if (packed.reload) return require(packed.reload.module).reload(packed.reload.origin);
  return JSON.parse(JSON.stringify(packed.settings), (_, value) =>
    typeof value?.$regexp === 'string' ? new RegExp(value.$regexp, value.flags) : value,
  );
}
