import type { Compiler } from 'webpack';
import type { ValueOf } from '../BaseMap';
import { ChainError, wrongType, type Path } from '../errors';
import type { HookOptions } from '../hooks';
import { snapshot } from '../merge';
import { accessorOf, addressOf, missingTarget, rootOf } from './address';
import type { Kind } from './Collection';
import { Item, mark, tapResult } from './Item';
import { instantiate } from './instantiate';
import { loadPlugin, pluginIn } from './load-plugin';
import { lay } from './Section';

/** What a plugin's chain holds. */
export interface PluginOptions {
  plugin?: unknown;
  args?: unknown[];
  init?: (plugin: never, args: never) => unknown;
}

/** A plugin that is ready to apply. */
export interface PluginInstance {
  apply(host: never): unknown;
}

type Change<Args> = (args: Args) => readonly unknown[] | void;

const asItIs = (plugin: unknown): unknown => plugin;

/** A plugin, a minimizer or a resolver's plugin. It is made only when the config is. */
export class Plugin<Parent = unknown> extends Item<Parent, PluginOptions> {
  /** The accessor that gives it, such as `optimization.minimizer`. */
  readonly type: string;

  constructor(parent: Parent, name: string, type = 'plugin') {
    super(parent, name, type.slice(type.lastIndexOf('.') + 1));
    this.type = type;
    this.store.set('init', instantiate);
  }

  /** A plugin's class, with the arguments of its constructor. */
  use<Args extends unknown[]>(plugin: new (...args: Args) => object, args?: NoInfer<Args>): this;
  /** A function that returns a plugin, with its arguments. */
  use<Args extends unknown[]>(
    plugin: (...args: Args) => PluginInstance,
    args?: NoInfer<Args>,
  ): this;
  /** A module, as `path` or `path#Export`. It is loaded only by `toConfig()`. */
  use(path: string, args?: readonly unknown[]): this;
  /** An instance, or a function of the compiler. */
  use(plugin: PluginInstance | ((compiler: Compiler) => unknown)): this;
  /** A module whose default export is a plugin's class. */
  use<Args extends unknown[]>(
    module: { default: new (...args: Args) => object },
    args?: NoInfer<Args>,
  ): this;
  use(plugin: unknown, args: readonly unknown[] = []): this {
    return this.set('args', args as unknown[]).set('plugin', plugin);
  }

  /** Replaces the way in which the instance is made. */
  init<Given = new (...args: unknown[]) => object, Args extends unknown[] = unknown[]>(
    make: (plugin: Given, args: Args) => unknown,
  ): this {
    return this.set('init', make);
  }

  isDefined(): boolean {
    return this.store.has('plugin');
  }

  /** @internal */
  canTap(): boolean {
    return this.isDefined();
  }

  override set<Key extends string>(key: Key, value: ValueOf<PluginOptions, Key>): this {
    if (key === 'args' && !Array.isArray(value))
      throw new ChainError(`${this.#accessor()}: args must be an array of arguments`);
    return super.set(key, value);
  }

  /** Replaces the arguments with what `change` returns; returning nothing keeps them. */
  override tap<Args extends unknown[] = Record<string, unknown>[]>(change: Change<Args>): this;
  override tap<Key extends string>(
    key: Key,
    change: (value: ValueOf<PluginOptions, Key> | undefined) => ValueOf<PluginOptions, Key> | void,
  ): this;
  override tap(first: unknown, change?: unknown): this {
    if (typeof first !== 'function') return super.tap(first as string, change as never);
    if (!this.isDefined()) {
      this.hide();
      throw missingTarget(rootOf(this), addressOf(this), 'Cannot call .tap() on', ' with use()');
    }
    const args = this.get('args') ?? [];
    return this.set(
      'args',
      tapResult(first(args as never), args, () => this.#accessor()),
    );
  }

  /** Taps the arguments when the config settles. The plugin need not exist yet. */
  tapAtEnd<Args extends unknown[] = Record<string, unknown>[]>(
    change: Change<Args>,
    options?: HookOptions,
  ): this {
    this.hooks.add(change, addressOf(this), options);
    this.hide();
    return this;
  }

  /** The final arguments, after running this plugin's pending hooks. */
  resolved<Args extends unknown[] = unknown[]>(): Args | undefined {
    this.hide();
    if (this.isDefined()) this.hooks.run(addressOf(this));
    return this.get('args') as Args | undefined;
  }

  /** @internal */
  adopt(value: unknown, path: Path): void {
    const isDefault = value === '...' && this.type !== 'plugin';
    if (!isDefault && typeof (value as PluginInstance).apply !== 'function')
      throw wrongType(path, 'a plugin', value);
    this.use(value as PluginInstance);
    if (typeof value === 'function') this.init(asItIs);
  }

  /** The instance. */
  override toConfig(): never {
    const given = this.get('plugin');
    if (given === '...') return given as never;
    if (given === undefined || given === null)
      throw missingTarget(
        rootOf(this),
        addressOf(this),
        `Invalid ${this.type} configuration: use() was not called on`,
      );
    const init = this.get('init') ?? instantiate;
    // As in webpack-chain, a user's `init` gets the whole module.
    const findsExport = init === instantiate;
    const {
      plugin,
      path = null,
      exported,
    } = typeof given === 'string'
      ? loadPlugin(given, this.#accessor(), findsExport)
      : { plugin: findsExport ? pluginIn(given) : given };
    const args = (this.get('args') ?? []).map(snapshot);
    const instance = init(plugin as never, args.map(snapshot) as never);
    const place = { __pluginName: this.name, __pluginType: this.type };
    // An instance that another chain made still says how it was made.
    if (instance === plugin && !path && Object.hasOwn(Object(instance), '__pluginSource'))
      return mark(instance, place) as never;
    const { __expression, name } = plugin as { __expression?: string; name?: string };
    return mark(instance, {
      ...place,
      __pluginArgs: args,
      __pluginConstructorName: __expression ? `(${__expression})` : name,
      __pluginPath: path,
      __pluginExport: exported,
      __pluginSource: plugin,
      __pluginInit: init === instantiate || init === asItIs ? undefined : init,
    }) as never;
  }

  protected override absorbKey(key: string, value: unknown, path: Path): void {
    if (key === 'args' && !Array.isArray(value)) throw wrongType(path, 'an array', value);
    this.set(key, value);
  }

  #accessor(): string {
    return accessorOf(addressOf(this));
  }
}

lay(Plugin, { setters: [] });

/** The plugins that an accessor such as `resolve.plugin` gives. */
export const pluginsOf = <Parent>(type: string): Kind<Parent, Plugin<Parent>> => ({
  create: (parent, id) => new Plugin(parent, id, type),
  idFor(value) {
    if (value === '...') return value;
    const { name } = typeof value === 'function' ? value : (Object(value).constructor ?? {});
    return name && name !== 'Object' ? name : 'plugin-';
  },
});
