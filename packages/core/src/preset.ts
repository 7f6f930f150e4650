import { deepClone, deepMerge } from '@neutrino-kit/chain';
import { show } from './describe';
import { ConfigurationError } from './errors';
import { FACTORY, PRESET, uncalledFactory, type Middleware, type PresetInfo } from './middleware';
import type Neutrino from './Neutrino';
import { appends, validate, type Schema, type Shape } from './schema';

/** What `definePreset` takes. */
export interface PresetDefinition<Options extends object, Defaults extends Partial<Options>> {
  /** Names the preset in errors and in `neutrino explain`, and fixes the order of its hooks. */
  name: string;
  /** The shape of each option. @default no validation */
  schema?: Schema<Options>;
  /** Whether keys that the schema lacks are passed on without a warning. @default false */
  open?: boolean;
  /** Deep-merged under the user's options. @default {} */
  defaults?: Defaults | ((neutrino: Neutrino) => Defaults);
  /** Two presets of one kind, such as `'build'`, cannot stand side by side. @default none */
  kind?: string;
  /** Whether a config may use the preset more than once. @default false */
  repeatable?: boolean;
  /** Does the work, with the validated options over their defaults. */
  setup(
    options: Options & Required<Pick<Options, keyof Defaults & keyof Options>>,
    neutrino: Neutrino,
  ): unknown;
}

/** A factory: options in, middleware out. */
export type Preset<Options> = (options?: Options) => Middleware;

/** Makes a preset factory with validated options, a name, and hooks that are free of order. */
export function definePreset<
  Options extends object,
  Defaults extends Partial<Options> = Partial<Options>,
>(definition: PresetDefinition<Options, Defaults>): Preset<Options> {
  if (typeof definition?.name !== 'string' || typeof definition.setup !== 'function') {
    throw new ConfigurationError(
      `definePreset needs a "name" and a "setup" function, but got ${show(definition)}.`,
    );
  }
  const {
    name,
    schema = {},
    open = !definition.schema,
    defaults = {},
    kind,
    repeatable,
    setup,
  } = definition;
  const shape: Shape = { keys: schema, open };
  const info: PresetInfo = { name, kind, repeatable, setup };

  const factory: Preset<Options> = (input) => {
    // A plain function around the factory hides it from the check of `use`.
    if (Object(input).outputHandlers instanceof Map) throw uncalledFactory(name);
    const options = validate(name, '', input ?? {}, shape) as object;
    const middleware: Middleware = (neutrino) => {
      const base = typeof defaults === 'function' ? defaults(neutrino) : defaults;
      const merged = deepMerge(base, options, {
        arrays: (a, b, path) => deepClone(appends(shape, path) ? [...a, ...b] : b),
      });
      return setup(merged as Parameters<typeof setup>[0], neutrino);
    };
    return Object.assign(middleware, { [PRESET]: info });
  };
  return Object.assign(factory, { [FACTORY]: name });
}
