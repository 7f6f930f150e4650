import type { Configuration, RuleSetRule } from 'webpack';
import {
  attempt,
  BuilderError,
  copy,
  expectData,
  expectFunction,
  expectKey,
  isData,
  wrong,
  type Data,
} from '../errors';
import { extend, extendValue } from '../paths';
import { loaderCompleter, type Complete } from './loader-names';
import { LoaderWrapper } from './LoaderWrapper';
import { concatMerge, overwrite, type Customizer } from './merge';
import { construct, expectParameters, type PluginClass, type PluginConfig } from './plugin';
import { PluginWrapper } from './PluginWrapper';
import { toRule, type LoaderConfig } from './rule';

/** Changes to merge, or a function from a copy of the current value to the new one. */
export type Changes<T> = T | ((current: T) => T);

/** Has the last word on a loader's config, at `resolve()`. */
export type Resolver = (config: LoaderConfig, key: string) => LoaderConfig;

/** A configurator's content with its keys, before any plugin is built. */
export interface Description {
  config: Configuration;
  rules: [key: string, rule: RuleSetRule][];
  plugins: [key: string, plugin: PluginConfig][];
}

const ENFORCE = { preLoader: 'pre', loader: undefined, postLoader: 'post' } as const;
type Stage = keyof typeof ENFORCE;
const STAGES = Object.keys(ENFORCE) as Stage[];

const staged = (stage: Stage, rule: RuleSetRule): RuleSetRule =>
  ENFORCE[stage] ? { ...rule, enforce: ENFORCE[stage] } : rule;

function changed(where: string, current: Data, changes: unknown): Data {
  if (typeof changes !== 'function') {
    return extend(
      current,
      copy(where, expectData(where, 'config', changes, 'an object or a function')),
    );
  }
  const next: unknown = attempt(where, () => changes(copy(where, current)));
  return copy(where, expectData(where, "the function's result", next));
}

/** Moves `module.loaders` and its kin, which webpack 5 refuses, to `module.rules`. */
function moderniseLists({ module }: Data, complete: Complete): void {
  if (!isData(module)) return;
  for (const stage of STAGES.filter((name) => `${name}s` in module)) {
    const where = `module.${stage}s`;
    const rules = listOf(where, module[`${stage}s`] as unknown[]).map((config) =>
      staged(stage, toRule(where, expectData(where, 'each item', config), complete)),
    );
    extend(module, { rules });
    delete module[`${stage}s`];
  }
}

function listOf<T>(where: string, list: readonly T[]): readonly T[] {
  if (Array.isArray(list)) return list;
  throw wrong(where, 'the list', 'an array', list);
}

/** A webpack config whose loaders and plugins have keys, by which later calls change them. */
export class Configurator {
  #config: Data = {};
  readonly #loaders: Record<Stage, Map<string, { config: Data; resolver: Resolver | undefined }>> =
    {
      preLoader: new Map(),
      loader: new Map(),
      postLoader: new Map(),
    };
  readonly #plugins = new Map<string, { plugin: PluginClass | undefined; parameters: unknown[] }>();

  /** Deep-merges, and concatenates arrays. A function's result replaces the config. */
  merge(config: Changes<Configuration>): this {
    this.#config = changed('merge()', this.#config, config);
    return this;
  }

  /** Creates or merges a loader. `key` is the loader when none is named. */
  loader(key: string, config?: Changes<LoaderConfig> | null, resolver?: Resolver | null): this {
    return this.#loader('loader', key, config, resolver);
  }

  /** Like `loader`, with `enforce: 'pre'`. */
  preLoader(key: string, config?: Changes<LoaderConfig> | null, resolver?: Resolver | null): this {
    return this.#loader('preLoader', key, config, resolver);
  }

  /** Like `loader`, with `enforce: 'post'`. */
  postLoader(key: string, config?: Changes<LoaderConfig> | null, resolver?: Resolver | null): this {
    return this.#loader('postLoader', key, config, resolver);
  }

  /** Creates a plugin or adds to its parameters. `null` keeps the class. */
  plugin(key: string, plugin: PluginClass | null, parameters?: Changes<unknown[]> | null): this {
    const where = `plugin('${expectKey('plugin()', 'key', key)}')`;
    if (plugin !== null && plugin !== undefined && typeof plugin !== 'function') {
      throw wrong(where, 'the constructor', 'a class or null', plugin);
    }
    const current = this.#plugins.get(key) ?? { plugin: undefined, parameters: [] };
    const next =
      typeof parameters === 'function'
        ? expectParameters(
            where,
            "the function's result",
            attempt(where, () => parameters(copy(where, current.parameters))),
          )
        : extendValue(
            current.parameters,
            expectParameters(where, 'parameters', parameters ?? [], 'an array or a function'),
          );
    this.#plugins.set(key, { plugin: plugin ?? current.plugin, parameters: next });
    return this;
  }

  removeLoader(key: string): this {
    return this.#remove('removeLoader', this.#loaders.loader, key);
  }

  removePreLoader(key: string): this {
    return this.#remove('removePreLoader', this.#loaders.preLoader, key);
  }

  removePostLoader(key: string): this {
    return this.#remove('removePostLoader', this.#loaders.postLoader, key);
  }

  removePlugin(key: string): this {
    return this.#remove('removePlugin', this.#plugins, key);
  }

  /** A fresh config for webpack 5. */
  resolve(): Configuration {
    const { config, rules, plugins } = this.describe();
    if (rules.length > 0) extend(config, { module: { rules: rules.map(([, rule]) => rule) } });
    if (plugins.length > 0)
      extend(config, {
        plugins: plugins.map(([key, plugin]) => construct(`plugin('${key}')`, plugin)),
      });
    return config;
  }

  /** What `resolve()` joins, with the keys. Short loader names are looked up from `root`. */
  describe(root: string = process.cwd()): Description {
    const config = copy('resolve()', this.#config);
    const complete = loaderCompleter(config, root);
    moderniseLists(config, complete);
    const rules = STAGES.flatMap((stage) =>
      [...this.#loaders[stage]].map(
        ([key, { config: stored, resolver }]): [string, RuleSetRule] => {
          const where = `${stage}('${key}')`;
          const final = resolver
            ? changed(`The resolver of ${where}`, stored, (own: Data) => resolver(own, key))
            : copy(where, stored);
          return [key, staged(stage, toRule(where, final, complete, key))];
        },
      ),
    );
    const plugins = [...this.#plugins].map(
      ([key, { plugin, parameters }]): [string, PluginConfig] => {
        if (plugin) return [key, { plugin, parameters: copy(key, parameters) }];
        throw new BuilderError(
          `The plugin "${key}" has no class. Call plugin('${key}', Class), or removePlugin('${key}').`,
        );
      },
    );
    return { config, rules, plugins };
  }

  #loader(stage: Stage, key: string, config: unknown, resolver?: Resolver | null): this {
    const where = `${stage}('${expectKey(`${stage}()`, 'key', key)}')`;
    if (resolver !== undefined && resolver !== null) expectFunction(where, 'resolver', resolver);
    const current = this.#loaders[stage].get(key);
    this.#loaders[stage].set(key, {
      config: changed(where, current?.config ?? {}, config ?? {}),
      resolver: resolver ?? current?.resolver,
    });
    return this;
  }

  #remove(method: string, from: Map<string, unknown>, key: string): this {
    from.delete(expectKey(`${method}()`, 'key', key));
    return this;
  }

  static readonly helpers: { concatMerge: typeof concatMerge } = { concatMerge };

  /** Wraps one loader's config. */
  static loader(config: LoaderConfig): LoaderWrapper {
    return new LoaderWrapper(config);
  }

  static loaders(list: readonly LoaderConfig[]): LoaderWrapper[] {
    return listOf('Configurator.loaders()', list).map(Configurator.loader);
  }

  /** Wraps one plugin, which is built at `resolve()`. */
  static plugin(config: PluginConfig): PluginWrapper {
    return new PluginWrapper(config);
  }

  static plugins(list: readonly PluginConfig[]): PluginWrapper[] {
    return listOf('Configurator.plugins()', list).map(Configurator.plugin);
  }

  /** A deep merge of both, in which an array overwrites unless the customizer says otherwise. */
  static merge<A extends object, B extends object>(
    object: A,
    source: B,
    customizer?: Customizer,
  ): A & B {
    return overwrite('Configurator.merge()', object, source, customizer);
  }

  /** Each wrapper's `resolve()`. */
  static resolveAll<Wrapper extends { resolve(): unknown }>(
    wrappers: readonly Wrapper[],
  ): ReturnType<Wrapper['resolve']>[] {
    const where = 'Configurator.resolveAll()';
    return listOf(where, wrappers).map((wrapper, index) => {
      if (typeof wrapper?.resolve !== 'function')
        throw wrong(where, `wrappers[${index}]`, 'a wrapper', wrapper);
      return wrapper.resolve() as ReturnType<Wrapper['resolve']>;
    });
  }
}
