import type { EntryObject } from 'webpack';
import { mergeSource, type Setters } from '../BaseMap';
import { ChainedMap } from '../ChainedMap';
import { ChainedSet } from '../ChainedSet';
import { wrongType, type Path } from '../errors';
import { deepClone, isPlainObject } from '../merge';
import type { Config } from './Config';
import { words } from './Section';

/** An entry in its long form. */
export type EntryDescription = Exclude<EntryObject[string], string | string[]>;

export interface EntryPoint extends Setters<Omit<EntryDescription, 'import'>> {}

/** One entry: a set of modules, and a setter for each key of an entry's description. */
export class EntryPoint extends ChainedSet<Config, string> {
  /** The keys of the description, other than `import`. */
  readonly description: ChainedMap<EntryPoint> = new ChainedMap<EntryPoint>(this);

  /** Adds a module, or merges a description. */
  override add(value: string | EntryDescription): this {
    return typeof value === 'object' ? this.merge(value) : super.add(value);
  }

  /** Adds modules, or merges a description. On an error the entry is unchanged. */
  override merge(value: (Iterable<string> & object) | EntryDescription): this {
    const isList = typeof value === 'object' && Symbol.iterator in Object(value);
    const copy = deepClone(isList ? [...(value as Iterable<string>)] : value);
    new EntryPoint().absorb(copy, []);
    this.absorb(copy, []);
    return this;
  }

  /** Adds modules, as the key `import` of a description does. */
  import(modules: string | readonly string[]): this {
    return this.merge([modules].flat());
  }

  override toConfig(): string[] | EntryDescription {
    const modules = this.values();
    if (this.description.isEmpty()) return modules;
    return {
      ...(modules.length > 0 && { import: modules }),
      ...this.description.toConfig(),
    } as EntryDescription;
  }

  /** @internal */
  override absorb(value: unknown, path: Path): void {
    if (isPlainObject(value)) {
      const { import: modules = [], ...description } = value;
      this.absorb(modules, [...path, 'import']);
      this.description.absorb(description, path);
    } else if (Array.isArray(value))
      value.forEach((item, index) => this.absorb(item, [...path, index]));
    else if (typeof value === 'string') this.add(value);
    else throw wrongType(path, 'a path, a list of paths or a description', value);
  }
}

for (const key of words(
  'asyncChunks baseUri chunkLoading dependOn filename html layer library publicPath runtime wasmLoading worker',
)) {
  Reflect.set(EntryPoint.prototype, key, function (this: EntryPoint, value: unknown) {
    return this.description.set(key, value).end();
  });
}

const byName = (entry: unknown): Record<string, unknown> =>
  isPlainObject(entry) ? entry : { main: entry };

/** The entries by name. */
export class EntryPoints extends ChainedMap<Config, EntryPoint> {
  /** The entry of this name; a new one if there is none. */
  item(name: string): EntryPoint {
    return this.getOrCompute(name, () => new EntryPoint(this.parent));
  }

  override merge(source: object = {}, omit: readonly string[] = []): this {
    const copy = mergeSource(source, omit);
    new EntryPoints().absorb(copy, []);
    this.absorb(copy, []);
    return this;
  }

  override from(source: object): this {
    return this.merge(source);
  }

  /** @internal */
  override absorb(entry: unknown, path: Path): void {
    for (const [name, value] of Object.entries(byName(entry))) {
      if (value !== undefined)
        this.item(name).absorb(value, isPlainObject(entry) ? [...path, name] : path);
    }
  }
}

/** One entry function for those that `dynamic` gives and the named ones. */
export const joinEntries =
  (dynamic: () => unknown, named: unknown): (() => Promise<object>) =>
  async () => ({ ...byName(await dynamic()), ...(named as object) });
