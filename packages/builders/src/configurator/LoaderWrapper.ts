import type { RuleSetRule } from 'webpack';
import { attempt, copy, copyValue, expectData, type Data } from '../errors';
import { assertWritable, keysOf, readPath, writePath } from '../paths';
import { loaderCompleter } from './loader-names';
import { overwrite, type Customizer } from './merge';
import { toRule, type LoaderConfig } from './rule';

type Compute<T> = (config: LoaderConfig, wrapper: LoaderWrapper) => T;
type Value = object | string | number | boolean | null | undefined;

/** One loader's config, from `Configurator.loader()`. */
export class LoaderWrapper {
  #config: Data;

  constructor(config: LoaderConfig) {
    const where = 'Configurator.loader()';
    this.#config = copy(where, expectData(where, 'config', config));
  }

  /** Deep-merges into the config. Arrays are overwritten unless the customizer says otherwise. */
  merge(changes: LoaderConfig | Compute<LoaderConfig>, customizer?: Customizer): this;
  /** Deep-merges into one property, which may be a dotted path. */
  merge(property: string, changes: Compute<unknown> | Value, customizer?: Customizer): this;
  merge(...args: unknown[]): this {
    return this.#change('merge', args, (where, key, current, changes, customizer) =>
      key === undefined
        ? overwrite(where, current, changes, customizer)
        : overwrite(where, { [key]: current }, { [key]: changes }, customizer)[key],
    );
  }

  /** Replaces the config. */
  set(changes: LoaderConfig | Compute<LoaderConfig>): this;
  /** Replaces one property, which may be a dotted path. */
  set(property: string, changes: Compute<unknown> | Value): this;
  set(...args: unknown[]): this {
    return this.#change('set', args, (_where, _key, _current, changes) => changes);
  }

  /** A fresh webpack 5 rule. */
  resolve(): RuleSetRule {
    const where = "A loader's resolve()";
    return toRule(where, copy(where, this.#config), loaderCompleter({}, process.cwd()));
  }

  #change(
    method: string,
    args: unknown[],
    combine: (
      where: string,
      key: string | undefined,
      current: unknown,
      changes: unknown,
      customizer?: Customizer,
    ) => unknown,
  ): this {
    const property =
      typeof args[0] === 'string' && args.length > 1 ? (args.shift() as string) : undefined;
    const where = `A loader's ${method}(${property === undefined ? '' : `'${property}'`})`;
    const keys = property === undefined ? [] : keysOf(where, property);
    const [given, customizer] = args as [unknown, Customizer?];
    const changes =
      typeof given === 'function'
        ? attempt(where, () => given(copy(where, this.#config), this))
        : given;
    if (property === undefined)
      expectData(where, 'changes', changes, 'an object, or a function that returns one');
    assertWritable(where, this.#config, keys);
    const next = combine(
      where,
      keys.at(-1),
      readPath(this.#config, keys),
      copyValue(where, changes),
      customizer,
    );
    this.#config = writePath(this.#config, keys, next);
    return this;
  }
}
