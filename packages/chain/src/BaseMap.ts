import { wrongType, type Path } from './errors';
import { deepClone, isPlainObject, mergeCopies, snapshot } from './merge';
import { childrenOf, hideParent, isPart } from './node';
import { orderIds } from './order';
import { UpstreamMap } from './upstream';

/** The type of a key's value; `unknown` for a key that the shape does not list. */
export type ValueOf<Shape, Key> = Key extends keyof Shape ? Shape[Key] : unknown;

/** A chainable setter for each key of `Shape`. */
export type Setters<Shape> = {
  [Key in keyof Shape]-?: <This>(this: This, value: Shape[Key] | undefined) => This;
};

// As in webpack-chain, a name that a list already has is not repeated.
function appendNew(a: unknown[], b: unknown[]): unknown[] {
  const known = new Set(a);
  return [...a, ...b.filter((item) => !known.has(item))];
}

/** A copy of the object to merge, without the omitted keys. */
export function mergeSource(source: unknown, omit: readonly string[]): Record<string, unknown> {
  if (
    !/^\[object (Object|Module)]$/.test(Object.prototype.toString.call(source)) ||
    isPart(source) ||
    typeof (source as Partial<PromiseLike<unknown>>).then === 'function'
  ) {
    throw wrongType([], 'an object', source);
  }
  const all = Object.entries(source as object);
  const kept = all.filter(([key]) => !omit.includes(key));
  return deepClone(
    kept.length === all.length && isPlainObject(source) ? source : Object.fromEntries(kept),
  );
}

/** webpack-chain's map, typed by key, with linear ordering and a merge that loses nothing. */
export class BaseMap<Parent, Shape> extends UpstreamMap<Parent> {
  /** The names of the generated setters. */
  declare shorthands: readonly string[];

  /** The name of the chain's class. */
  get className(): string {
    return this.constructor.name;
  }

  /** Adds a chainable setter for each name. */
  extend(names: readonly string[]): this {
    this.shorthands = [...new Set([...(this.shorthands ?? []), ...names])];
    for (const name of names) this.define(name, (value: never) => this.set(name, value));
    return this;
  }

  get<Key extends string>(key: Key): ValueOf<Shape, Key> | undefined {
    return this.store.get(key) as ValueOf<Shape, Key> | undefined;
  }

  set<Key extends string>(key: Key, value: ValueOf<Shape, Key>): this {
    this.store.set(key, value);
    return this;
  }

  /** The key's value, after setting it to `compute()` if there is none. */
  getOrCompute<Key extends string>(
    key: Key,
    compute: () => ValueOf<Shape, Key>,
  ): ValueOf<Shape, Key> {
    if (!this.has(key)) this.set(key, compute());
    return this.get(key) as ValueOf<Shape, Key>;
  }

  /** Replaces a key's value with what `change` returns; returning nothing keeps it. */
  tap<Key extends string>(
    key: Key,
    change: (value: ValueOf<Shape, Key> | undefined) => ValueOf<Shape, Key> | void,
  ): this {
    const value = this.get(key);
    const changed = change(value);
    if (changed !== undefined || value !== undefined)
      this.set(key, (changed === undefined ? value : changed) as ValueOf<Shape, Key>);
    return this;
  }

  /** The keys in order, and the value of each. */
  order(): { entries: Shape; order: string[] } {
    const keys = this.listed();
    const entries = Object.fromEntries(keys.map((key) => [key, this.store.get(key)])) as Shape;
    return { entries, order: [...orderIds(keys, (key) => this.store.get(key))] };
  }

  /** The keys and values; `undefined` if there are none. */
  entries(): Shape | undefined {
    const keys = this.listed();
    return keys.length > 0
      ? (Object.fromEntries(keys.map((key) => [key, this.store.get(key)])) as Shape)
      : undefined;
  }

  /** The values, in order. */
  values(): Shape[keyof Shape][] {
    const valueOf = (key: string): unknown => this.store.get(key);
    return orderIds(this.listed(), valueOf).map(valueOf) as Shape[keyof Shape][];
  }

  /** Deep-merges an object, less the keys in `omit`. On an error the chain is unchanged. */
  merge(source: object = {}, omit: readonly string[] = []): this {
    this.absorb(mergeSource(source, omit), []);
    return this;
  }

  /** A plain copy of the content. */
  toConfig(): unknown {
    const copy = (value: unknown): unknown => (isPart(value) ? value.toConfig() : snapshot(value));
    return Object.fromEntries(this.listed().map((key) => [key, copy(this.store.get(key))]));
  }

  /** Whether neither it nor a chain in it holds anything. */
  isEmpty(): boolean {
    return this.store.size === 0 && childrenOf(this).every(([, child]) => child.isEmpty());
  }

  /** @internal */
  absorb(source: unknown, path: Path): void {
    if (!isPlainObject(source)) throw wrongType(path, 'an object', source);
    for (const [key, value] of Object.entries(source)) this.absorbKey(key, value, [...path, key]);
  }

  /** @internal */
  reset(): void {
    this.store.clear();
    for (const [, child] of childrenOf(this)) child.reset();
  }

  protected absorbKey(key: string, value: unknown, path: Path): void {
    const current = this.get(key);
    if (isPart(current)) current.absorb(value, path);
    else
      this.set(key, mergeCopies(snapshot(current), value, { arrays: appendNew }, [key]) as never);
  }

  protected listed(): string[] {
    return [...this.store.keys()];
  }

  // Not by assignment, which for `__proto__` would change the prototype.
  protected define(name: string, value: unknown): void {
    Object.defineProperty(this, name, {
      value,
      configurable: true,
      enumerable: true,
      writable: true,
    });
  }
}

hideParent(BaseMap);
