import { isPlainObject, type Config } from '@neutrino-kit/chain';
import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';

/** One object of options, such as `devServer` or a loader's. */
export type Settings = Record<string, unknown>;

/** What a row may know of the project. */
export interface Circumstances {
  root: string;
  /** Whether the settings are known to be written for the old tool. */
  old?: boolean;
}

/** One outdated setting. A row with neither `to` nor `change` removes it. */
export interface Row {
  /** The keys, or a test of the key. */
  keys: readonly string[] | ((key: string) => boolean);
  /** The setting as notices and the manual show it. @default the key */
  old?: string;
  /** What the notice says of it. @default 'is outdated', or 'no longer works' if it is refused */
  verdict?: string;
  /** What to write instead, as a sentence. `<key>` and `<value>` stand for the setting's. */
  advice: string;
  /** Tells an outdated value from a current one. @default every value is outdated */
  when?(value: unknown, settings: Settings, circumstances: Circumstances): boolean;
  /** The dotted path that the value moves to. */
  to?: string;
  /** The keys to set in its place. */
  change?(value: never, settings: Settings, key: string): Settings;
  /** A change elsewhere in the chain. `migrate` leaves such a setting to the user. */
  effect?(value: never, key: string, config: Config, neutrino: Neutrino): unknown;
  /** It has no translation, and is an error. */
  refused?: true;
}

/** A kind of options object, with the settings that are outdated there. */
export interface Place {
  label: string;
  rows: readonly Row[];
  /** The first major version of the tool that needs these rows. @default any */
  since?: number;
  /** The places of nested objects. In brackets, it is the place of each item or value. */
  within?: Readonly<Record<string, Place | readonly [Place]>>;
}

/** An outdated setting that was found. */
export interface Finding {
  place: Place;
  row: Row;
  key: string;
  settings: Settings;
}

/** The keys to set so that `settings` has `value` at a dotted path. */
export function put(settings: Settings, path: string, value: unknown): Settings {
  const [key, ...rest] = path.split('.');
  if (rest.length === 0) return { [key]: value };
  const inner = (typeof settings[key] === 'object' ? { ...settings[key] } : {}) as Settings;
  return { [key]: { ...inner, ...put(inner, rest.join('.'), value) } };
}

/** A row for a setting that has a new name. */
export const moved = (key: string, to: string): Row => ({
  keys: [key],
  to,
  advice: `Write \`${to}\`.`,
});

/** A row for settings that nothing stands for. */
export const dropped = (...keys: string[]): Row => ({ keys, advice: 'Remove it.' });

export const isRegExp = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === '[object RegExp]';

/** The settings with one finding respelled. */
export function applyRow({ row, key, settings }: Finding): Settings {
  const { [key]: value, ...rest } = settings;
  const patch = row.to ? put(rest, row.to, value) : row.change?.(value as never, rest, key);
  return { ...(patch && key in patch ? settings : rest), ...patch };
}

/** The line that tells the user of a finding. */
export function noticeOf({ place, row, key, settings }: Finding): string {
  const verdict = row.verdict ?? (row.refused ? 'no longer works' : 'is outdated');
  return `${place.label}: ${row.old ?? '<key>'} ${verdict}. ${row.advice}`
    .replaceAll('`', '')
    .replace(/<(key|value)>/g, (_, part) => (part === 'key' ? key : String(settings[key])));
}

/**
 * Hands each outdated setting to `visit`, which returns the settings to go on with. Objects in
 * which nothing changes keep their identity.
 */
export function respell(
  place: Place,
  given: Settings,
  circumstances: Circumstances,
  visit: (finding: Finding) => Settings,
): Settings {
  let settings = given;
  for (const row of place.rows) {
    const { keys, when = () => true } = row;
    for (const key of Object.keys(settings)) {
      const named = typeof keys === 'function' ? keys(key) : keys.includes(key);
      if (named && settings[key] !== undefined && when(settings[key], settings, circumstances))
        settings = visit({ place, row, key, settings });
    }
  }
  for (const [key, inner] of Object.entries(place.within ?? {})) {
    const one = (value: unknown): unknown =>
      isPlainObject(value) ? respell([inner].flat()[0], value, circumstances, visit) : value;
    const value = Array.isArray(inner) ? mapItems(settings[key], one) : one(settings[key]);
    if (value !== settings[key]) settings = { ...settings, [key]: value };
  }
  return settings;
}

function mapItems(items: unknown, change: (item: unknown) => unknown): unknown {
  if (!Array.isArray(items) && !isPlainObject(items)) return items;
  const entries = Object.entries(items).map(([key, item]) => [key, change(item)] as const);
  if (entries.every(([key, item]) => item === (items as Settings)[key])) return items;
  return Array.isArray(items) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Respells settings for a tool, with a notice for each. `config` is the chain that rows may change. */
export function moderniseSettings(
  place: Place,
  settings: Settings,
  neutrino: Neutrino,
  { config, old }: { config?: Config; old?: boolean } = {},
): Settings {
  return respell(place, settings, { root: neutrino.options.root, old }, (finding) => {
    const { row, key } = finding;
    if (row.refused) throw new ConfigurationError(noticeOf(finding));
    if (config) row.effect?.(finding.settings[key] as never, key, config, neutrino);
    neutrino.warn(noticeOf(finding));
    return applyRow(finding);
  });
}
