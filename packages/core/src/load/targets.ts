import { isPlainObject, nearest } from '@neutrino-kit/chain';
import { printWarning, show, suggest } from '../describe';
import { ConfigurationError } from '../errors';
import type { MaybeMiddleware, Middleware } from '../middleware';
import { OPTION_NAMES, type OptionsInput } from '../options';

/** One thing to build. */
export interface Target {
  /** Tells several targets apart. @default none */
  name?: string;
  /** The project's layout. @default {} */
  options?: OptionsInput;
  /** The middleware to run, in order. @default [] */
  use?: MaybeMiddleware | readonly MaybeMiddleware[];
}

/** What a config file exports. */
export type NeutrinoConfig =
  Target | (Middleware & { options?: OptionsInput }) | readonly (Target & { name: string })[];

export interface CheckedTarget {
  name: string | undefined;
  options: OptionsInput;
  /** Each middleware, with where it stands. */
  use: [middleware: unknown, place: string][];
}

const KEYS = ['name', 'options', 'use'];

/** The config inside a module's `default` wrapper. */
export const unwrap = (exported: unknown): unknown =>
  typeof exported === 'object' && exported && 'default' in exported
    ? unwrap(exported.default)
    : exported;

function warnOfStrayKeys(target: Record<string, unknown>, where: string): void {
  for (const key of Object.keys(target).filter((name) => !KEYS.includes(name))) {
    const option = nearest(key, [...OPTION_NAMES]);
    const fix = option
      ? ` Move it into "options": { options: { ${option}: ... } }.`
      : suggest(key, KEYS) || ' A config has only "name", "options" and "use".';
    printWarning(`${where}: the key "${key}" is ignored.${fix}`);
  }
  // Middleware may keep its own keys in options, so only near misses are reported.
  for (const key of Object.keys(target.options ?? {}).filter(
    (name) => !OPTION_NAMES.includes(name),
  )) {
    const hint = suggest(key, OPTION_NAMES);
    if (hint) printWarning(`${where}: options.${key} is not an option.${hint}`);
  }
}

function checkTarget(value: unknown, where: string, prefix = ''): CheckedTarget {
  if (typeof value === 'function') {
    const { options } = value as { options?: OptionsInput };
    return { ...checkTarget({ options }, where), use: [[value, 'the config function']] };
  }
  if (!isPlainObject(value)) {
    throw new ConfigurationError(
      `${where} must export { options, use }, a middleware function or an array of targets, but got ${show(value)}.`,
    );
  }
  const { name, options = {}, use = [], env } = value as Target & { env?: unknown };
  if (env) {
    throw new ConfigurationError(
      `${where}: a config has no "env" key. Apply middleware conditionally: neutrino => neutrino.use(neutrino.mode === 'production' && middleware()).`,
    );
  }
  if (!isPlainObject(options)) {
    throw new ConfigurationError(
      `${where}: "options" must be an object, but got ${show(options)}.`,
    );
  }
  warnOfStrayKeys(value as Record<string, unknown>, where);
  const list: unknown[] = Array.isArray(use) ? use : [use];
  const placed = list.map((item, index): [unknown, string] => [item, `${prefix}use[${index}]`]);
  return {
    name: typeof name === 'string' ? name : undefined,
    options,
    use: placed.filter(([item]) => item),
  };
}

/** The targets of a config in any of its forms. `where` names the config in messages. */
export function checkTargets(config: unknown, where: string): CheckedTarget[] {
  if (!Array.isArray(config)) return [checkTarget(config, where)];
  const entries = config.filter(Boolean) as Target[];
  if (entries.length === 0 || entries.some((entry) => typeof entry === 'function')) {
    throw new ConfigurationError(
      `${where} exports an array, which must hold targets: [{ name, options, use }]. For a list of middleware, export { use: [...] }.`,
    );
  }
  return entries.map((entry, index) => {
    const { name } = entry;
    if (typeof name !== 'string' || !/^[\p{L}\p{N}_][\p{L}\p{N}_. -]*$/u.test(name)) {
      throw new ConfigurationError(
        `${where}: target ${index + 1} needs a "name" of letters, digits, dots and dashes, such as 'client', but has ${show(name)}.`,
      );
    }
    if (entries.findIndex((other) => other.name === name) < index) {
      throw new ConfigurationError(`${where}: two targets are named "${name}". Rename one.`);
    }
    const target = checkTarget(entry, `${where}, target "${name}"`, `${name}.`);
    const output = target.options.output || (entries.length > 1 ? `build/${name}` : undefined);
    return { ...target, options: { ...target.options, output } };
  });
}
