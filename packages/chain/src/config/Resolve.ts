import type { ResolveOptions } from 'webpack';
import type { Setters } from '../BaseMap';
import { ChainedMap } from '../ChainedMap';
import { ChainedSet } from '../ChainedSet';
import type { Path } from '../errors';
import { snapshot } from '../merge';
import { Collection } from './Collection';
import { pluginsOf, type Plugin } from './Plugin';
import { callable, lay, sameName, Section, words, type Callable, type Layout } from './Section';

type Options = Required<ResolveOptions>;
type AliasTarget = string | false | string[];
type List<Parent, Key extends keyof Options, Value = string> = Callable<
  ChainedSet<Parent, Value>,
  Options[Key]
>;
type Table<Parent, Key extends keyof Options, Value> = Callable<
  ChainedMap<Parent, Value>,
  Options[Key]
>;
type Parts =
  | 'alias'
  | 'aliasFields'
  | 'byDependency'
  | 'conditionNames'
  | 'descriptionFiles'
  | 'exportsFields'
  | 'extensionAlias'
  | 'extensions'
  | 'fallback'
  | 'importsFields'
  | 'mainFields'
  | 'mainFiles'
  | 'modules'
  | 'plugins'
  | 'restrictions'
  | 'roots';

const PLUGINS = pluginsOf('resolve.plugin');
const ALIAS_KEYS = ['alias', 'fallback'];

const asAliasList = (table: unknown): object[] =>
  Array.isArray(table)
    ? table
    : Object.entries(table ?? {}).map(([key, alias]) => ({
        name: key.replace(/\$$/, ''),
        alias,
        onlyModule: key.endsWith('$'),
      }));

export interface Resolve<Parent = unknown>
  extends
    Setters<Omit<ResolveOptions, Parts>>,
    Setters<Record<'concord' | 'enforceModuleExtension', unknown>> {}

/** `resolve`, of the config or of a rule. */
export class Resolve<Parent = unknown> extends Section<Parent, ResolveOptions> {
  readonly alias: ChainedMap<this, AliasTarget> = new ChainedMap(this);
  readonly aliasFields: ChainedSet<this, string | string[]> = new ChainedSet(this);
  readonly descriptionFiles: ChainedSet<this, string> = new ChainedSet(this);
  readonly extensions: ChainedSet<this, string> = new ChainedSet(this);
  readonly mainFields: ChainedSet<this, string | string[]> = new ChainedSet(this);
  readonly mainFiles: ChainedSet<this, string> = new ChainedSet(this);
  readonly modules: ChainedSet<this, string> = new ChainedSet(this);
  readonly plugins: Collection<this, Plugin<this>> = new Collection(this, PLUGINS as never);
  readonly byDependency: Table<this, 'byDependency', ResolveOptions> = callable(
    new ChainedMap(this),
    'byDependency',
  );
  readonly extensionAlias: Table<this, 'extensionAlias', string | string[]> = callable(
    new ChainedMap(this),
    'extensionAlias',
  );
  readonly fallback: Table<this, 'fallback', AliasTarget> = callable(
    new ChainedMap(this),
    'fallback',
  );
  readonly conditionNames: List<this, 'conditionNames'> = callable(
    new ChainedSet(this),
    'conditionNames',
  );
  readonly exportsFields: List<this, 'exportsFields'> = callable(
    new ChainedSet(this),
    'exportsFields',
  );
  readonly importsFields: List<this, 'importsFields'> = callable(
    new ChainedSet(this),
    'importsFields',
  );
  readonly restrictions: List<this, 'restrictions', string | RegExp> = callable(
    new ChainedSet(this),
    'restrictions',
  );
  readonly roots: List<this, 'roots'> = callable(new ChainedSet(this), 'roots');

  /** The resolver's plugin of this id. */
  plugin(id: string): Plugin<this> {
    return this.plugins.item(id);
  }

  // Aliases in list form may repeat a name, so they stay a list, and the table follows them.
  protected override absorbKey(key: string, value: unknown, path: Path): void {
    if (!ALIAS_KEYS.includes(key) || !Array.isArray(value))
      return super.absorbKey(key, value, path);
    const list = [...asAliasList(this.get(key)), ...value];
    this.delete(key).store.set(key, list);
  }

  protected override emitPart(key: string): unknown {
    const list = this.store.get(key);
    const config = super.emitPart(key);
    return ALIAS_KEYS.includes(key) && Array.isArray(list)
      ? [...snapshot(list), ...asAliasList(config)]
      : config;
  }
}

const LAYOUT: Layout = {
  setters:
    words(`cache cachePredicate cacheWithContext enforceExtension fileSystem fullySpecified preferAbsolute
    preferRelative resolver symlinks tsconfig unsafeCache useSyncFileSystemCalls concord enforceModuleExtension`),
  parts:
    sameName(`alias aliasFields byDependency conditionNames descriptionFiles exportsFields extensionAlias
    extensions fallback importsFields mainFields mainFiles modules plugins restrictions roots`),
};

lay(Resolve, LAYOUT);

/** `resolveLoader`. */
export class ResolveLoader<Parent = unknown> extends Resolve<Parent> {
  /** @deprecated webpack 5 has no such key. */
  readonly moduleExtensions: ChainedSet<this, string> = new ChainedSet(this);
  /** @deprecated webpack 5 has no such key. */
  readonly packageMains: ChainedSet<this, string> = new ChainedSet(this);
}

lay(ResolveLoader, {
  ...LAYOUT,
  parts: { ...LAYOUT.parts, ...sameName('moduleExtensions packageMains') },
});
