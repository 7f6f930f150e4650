import { BaseMap, mergeSource, type ValueOf } from './BaseMap';
import { ChainError, wrongType, type Path } from './errors';
import { isData, isEmptyData, isPlainObject } from './merge';
import { childrenOf, isPart, type Part } from './node';
import { UpstreamMap } from './upstream';

type Method = (...args: unknown[]) => unknown;

const requiredKeys = new WeakMap<object, readonly string[]>();

const childOf = (chain: Part, key: string): Part | undefined =>
  [key !== 'parent' && Reflect.get(chain, key), 'get' in chain.store && chain.store.get(key)].find(
    isPart,
  );

// Before anything is changed, so that a failed merge changes nothing.
function checkFits(chain: Part, value: unknown, path: Path): void {
  const isSet = 'add' in chain.store;
  if (isSet ? !Array.isArray(value) : !isPlainObject(value))
    throw wrongType(path, isSet ? 'an array' : 'an object', value);
  for (const [key, item] of isSet ? [] : Object.entries(value as object)) {
    const child = childOf(chain, key);
    if (child && item !== undefined) checkFits(child, item, [...path, key]);
  }
}

const withoutNothing = (value: unknown, isRoot = false): unknown =>
  isData(value, isRoot)
    ? Object.fromEntries(
        Object.entries(value).flatMap(([key, item]) =>
          item === undefined || item === null ? [] : [[key, withoutNothing(item)]],
        ),
      )
    : value;

/** The base of a fluent API: one subclass gives chained calls, `merge(object)` and `from(object)`. */
export class ChainedMap<Parent = unknown, Value = unknown> extends BaseMap<
  Parent,
  Record<string, Value>
> {
  /** As in webpack-chain, a `Config` and each of its sections count as a `ChainedMap`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Function.prototype[Symbol.hasInstance].call(
      this === ChainedMap ? UpstreamMap : this,
      value,
    );
  }

  /** Adds setters that store `fallback` when called with no argument. */
  extendWith(names: readonly string[], fallback: Value): this {
    this.extend(names);
    for (const name of names)
      this.define(name, (value: Value = fallback) => this.set(name, value as never));
    return this;
  }

  /** Like `extendWith`, and adds the inverse of each setter: for `cache`, `noCache()`. */
  extendPrefixed(names: readonly string[], fallback: Value = true as Value, prefix = 'no'): this {
    this.extendWith(names, fallback);
    for (const name of names) {
      const inverse = prefix + name.charAt(0).toUpperCase() + name.slice(1);
      this.define(inverse, (value: Value = fallback) => this.set(name, !value as never));
    }
    return this;
  }

  /** Adds more names for a method. */
  extendAlias(aliases: string | readonly string[], method: string, thisArg: unknown = this): this {
    const target: unknown = Reflect.get(this, method);
    if (typeof target !== 'function')
      throw new ChainError(
        `extendAlias: ${this.className} has no method "${method}". Define it first.`,
      );
    for (const alias of [aliases].flat())
      this.define(alias, (...args: unknown[]) => target.apply(thisArg, args));
    return this;
  }

  /** Gives the parent these methods. They set on this chain, and return the parent. */
  decorateParent(names: readonly string[]): this {
    const { parent } = this;
    if (!parent)
      throw new ChainError(
        `decorateParent: this ${this.className} has no parent. Pass one to its constructor.`,
      );
    for (const name of names) {
      const value = (...args: unknown[]): Parent => {
        const method = this.methodFor(name);
        if (method) method.apply(this, args);
        else this.set(name, args[0] as never);
        return parent;
      };
      Object.defineProperty(parent, name, {
        value,
        configurable: true,
        enumerable: true,
        writable: true,
      });
    }
    return this;
  }

  /** From now on, setters return the parent once all these keys are set. */
  chainMapTill(keys: readonly string[]): this {
    requiredKeys.set(this, [...keys]);
    return this;
  }

  override set<Key extends string>(key: Key, value: ValueOf<Record<string, Value>, Key>): this {
    super.set(key, value);
    const isComplete = requiredKeys.get(this)?.every((required) => this.has(required));
    return isComplete && this.parent ? (this.parent as unknown as this) : this;
  }

  /** Gives each key to the method or the child chain of its name, or else to `set`. */
  from(source: object): this {
    const copy = mergeSource(source, []);
    checkFits(this, copy, []);
    for (const [key, value] of Object.entries(copy)) {
      const child = childOf(this, key);
      const method = this.methodFor(key);
      if (child && 'chainMapTill' in child) (child as ChainedMap).from(value ?? {});
      else if (child) this.absorbKey(key, value, [key]);
      else if (method) method.call(this, value);
      else this.set(key, value as never);
    }
    return this;
  }

  override merge(source: object = {}, omit: readonly string[] = []): this {
    const copy = mergeSource(source, omit);
    checkFits(this, copy, []);
    this.absorb(copy, []);
    return this;
  }

  /** Like `merge`, but skips `undefined` and `null`. */
  mergeReal(source: object, omit: readonly string[] = []): this {
    return this.merge(withoutNothing(mergeSource(source, omit), true) as object);
  }

  /** Adds several values to the array at `key`. */
  concat(key: string, values: unknown): this {
    const current = this.get(key);
    return this.set(
      key,
      (current === undefined ? [] : [current].flat()).concat(values as never) as never,
    );
  }

  /** Adds one value to the array at `key`. */
  append(key: string, value: unknown): this {
    return this.concat(key, [value]);
  }

  /** The object without `undefined`, empty arrays and empty objects. */
  clean<T extends object>(object: T): Partial<T> {
    return Object.fromEntries(
      Object.entries(object).filter(([, value]) => value !== undefined && !isEmptyData(value)),
    ) as Partial<T>;
  }

  /** Empties it, and its child chains. */
  override clear(): this {
    this.reset();
    return this;
  }

  /** A plain copy of the content, with that of each child chain which has any. */
  override toConfig(): Record<string, unknown> {
    const children = childrenOf(this).filter(([, child]) => !child.isEmpty());
    return {
      ...(super.toConfig() as object),
      ...Object.fromEntries(children.map(([key, child]) => [key, child.toConfig()])),
    };
  }

  protected override absorbKey(key: string, value: unknown, path: Path): void {
    const child = childOf(this, key);
    if (!child) super.absorbKey(key, value, path);
    else if (value !== undefined) child.absorb(value, path);
  }

  // A key such as `clear` or `constructor` is data, unless a subclass made it a setter.
  private methodFor(key: string): Method | undefined {
    const method: unknown = Reflect.get(this, key);
    const isOwn = !(key in ChainedMap.prototype) || this.shorthands?.includes(key);
    return typeof method === 'function' && isOwn && key !== 'parent'
      ? (method as Method)
      : undefined;
  }
}
