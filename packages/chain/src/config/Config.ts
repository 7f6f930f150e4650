import type { Configuration } from 'webpack';
import { BaseMap, type Setters } from '../BaseMap';
import { ChainedMap } from '../ChainedMap';
import type { Path } from '../errors';
import { Hooks } from '../hooks';
import { isPlainObject } from '../merge';
import type { Part } from '../node';
import { stringify, type StringifyOptions } from '../stringify';
import { checkpoint, copyInto } from './clone';
import { Collection } from './Collection';
import { DevServer } from './DevServer';
import { EntryPoints, joinEntries, type EntryPoint } from './entries';
import { Module } from './Module';
import { Optimization } from './Optimization';
import { Output } from './Output';
import { Performance } from './Performance';
import { pluginsOf, type Plugin } from './Plugin';
import { Resolve, ResolveLoader } from './Resolve';
import type { Rule } from './Rule';
import { callable, lay, sameName, Section, words, type Callable } from './Section';

type Parts =
  | 'devServer'
  | 'entry'
  | 'experiments'
  | 'module'
  | 'node'
  | 'optimization'
  | 'output'
  | 'performance'
  | 'plugins'
  | 'resolve'
  | 'resolveLoader';
type Table<Key extends 'experiments' | 'node'> = Callable<
  BaseMap<Config, Exclude<Configuration[Key], false | undefined>>,
  Configuration[Key]
>;

// A Config is both webpack-chain's class and a Section, so it is given a Section's methods.
function onWebpackChain(): unknown {
  class Base extends (require('webpack-chain') as new () => object) {}
  for (const { prototype } of [BaseMap, Section]) {
    Object.defineProperties(Base.prototype, Object.getOwnPropertyDescriptors(prototype));
  }
  return Base;
}

const Base: typeof Section = onWebpackChain() as typeof Section;

export interface Config extends Setters<Omit<Configuration, Parts>> {}

/** A webpack 5 configuration, built by chained calls. */
export class Config extends Base<undefined, Configuration> {
  readonly devServer: DevServer = new DevServer(this);
  readonly entryPoints: EntryPoints = new EntryPoints(this);
  readonly experiments: Table<'experiments'> = callable(
    new ChainedMap(this),
    'experiments',
  ) as never;
  readonly module: Module = new Module(this);
  /** A map; `node(false)` replaces it. */
  readonly node: Table<'node'> = callable(new ChainedMap(this), 'node') as never;
  readonly optimization: Optimization = new Optimization(this);
  readonly output: Output = new Output(this);
  /** A section; `performance(false)` replaces it. */
  readonly performance: Callable<Performance, Configuration['performance']> = callable(
    new Performance(this),
    'performance',
  );
  readonly plugins: Collection<Config, Plugin<Config>> = new Collection(
    this,
    pluginsOf<Config>('plugin'),
  );
  readonly resolve: Resolve<Config> = new Resolve<Config>(this);
  readonly resolveLoader: ResolveLoader<Config> = new ResolveLoader<Config>(this);
  /** The deferred work. A program that runs middleware sets `hooks.host`. */
  readonly hooks: Hooks = new Hooks(this);

  /** A configuration as JavaScript. */
  static override toString(config?: unknown, options?: StringifyOptions): string {
    return config === undefined
      ? Function.prototype.toString.call(this)
      : stringify(config, options);
  }

  /** The entry of this name. */
  entry(name: string): EntryPoint {
    return this.entryPoints.item(name);
  }

  /** The plugin of this id. */
  plugin(id: string): Plugin<Config> {
    return this.plugins.item(id);
  }

  /** Calls `hook` with the config when it settles. */
  tapAtEnd(hook: (config: this) => unknown): this {
    this.hooks.add(hook);
    return this;
  }

  /** Runs the pending hooks, once each, and checks that every changed use has a loader. */
  settle(): this {
    this.hooks.run();
    for (const rule of this.module.rules.store.values()) (rule as Rule).check();
    return this;
  }

  /** An independent copy, with the pending hooks. Plugin instances and functions are shared. */
  clone(): this {
    const copy = Reflect.construct(this.constructor, []) as this;
    copyInto(copy, this);
    copy.hooks.copyFrom(this.hooks);
    return copy;
  }

  /** The plain configuration. The chain is unchanged: what pending hooks do is undone afterwards. */
  override toConfig(): Configuration {
    const { host, pending } = this.hooks;
    host?.beforeOutput();
    if (host || !pending) return super.toConfig();
    // Not on a copy, because a hook may reach the chain through its closure.
    const undo = [checkpoint(this), this.hooks.checkpoint()];
    try {
      this.settle();
      return super.toConfig();
    } finally {
      for (const step of undo) step();
    }
  }

  /** The configuration as JavaScript, with the accessor of each rule and plugin in a comment. */
  override toString(options?: StringifyOptions): string {
    return stringify(this.toConfig(), options);
  }

  protected override absorbKey(key: string, value: unknown, path: Path): void {
    const current = this.store.get(key);
    if (key === 'entry' && typeof value === 'function') this.store.set(key, value);
    else if (
      key === 'externals' &&
      current &&
      value &&
      current !== value &&
      !(isPlainObject(current) && isPlainObject(value))
    ) {
      // Externals of different forms add up only in a list.
      this.store.set(key, [...new Set([current, value].flat())]);
    } else super.absorbKey(key, value, path);
  }

  protected override emitPart(key: string): unknown {
    const dynamic = this.store.get(key);
    return typeof dynamic === 'function'
      ? joinEntries(dynamic as () => unknown, super.emitPart(key))
      : super.emitPart(key);
  }

  // Not a subclass, whose constructor may do more.
  protected override blank(): Part {
    return new Config();
  }
}

const isFalse = (value: unknown): boolean => value === false;

lay(Config, {
  setters:
    words(`amd bail cache context dependencies devtool dotenv extends externals externalsPresets externalsType
    ignoreWarnings infrastructureLogging loader mode name parallelism profile recordsInputPath recordsOutputPath
    recordsPath snapshot stats target validate watch watchOptions`),
  parts: {
    entry: 'entryPoints',
    ...sameName(
      'devServer experiments module node optimization output performance plugins resolve resolveLoader',
    ),
  },
  whole: { devServer: isFalse, node: isFalse, performance: isFalse },
  dropsEmpty: words(
    'amd externals loader module node optimization output plugins resolve resolveLoader stats watchOptions',
  ),
});
