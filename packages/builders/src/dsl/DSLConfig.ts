import { copyValue, expectFunction, expectKey, wrong } from '../errors';
import { configure } from './run';
import { Shape } from './shape';
import type { Declare, Deferred, Dsl, Field, Kind, Leaf, Result, Sub } from './types';

type With<
  Fields,
  K extends Kind,
  Name extends string,
  Method extends string,
  Item,
  Always extends boolean = false,
> = DSLConfig<Declare<Fields, Field<K, Name, Method, Item, Always>>>;

/** Declares a shape, which users fill through generated methods. Each declaration returns `this`. */
export class DSLConfig<Fields = never> {
  /** Carries the declarations for the compiler; it has no value. */
  declare readonly fields?: Fields;
  readonly #shape = new Shape();

  /** Starts from a copy of `other`'s declarations. */
  constructor(other?: DSLConfig<Fields>) {
    const where = 'new DSLConfig()';
    for (const declaration of DSLConfig.#shapeOf(where, 'other', other)?.declarations ?? []) {
      this.#shape.add(where, declaration);
    }
  }

  /** `name(dsl => ...)` gives a nested object. */
  value<Name extends string, Inner>(
    name: Name,
    sub: DSLConfig<Inner>,
  ): With<Fields, 'value', Name, Name, Sub<Inner>>;
  /** With `true`, the result has the defaults of `sub` even if the method is never called. */
  value<Name extends string, Always extends boolean, Inner>(
    name: Name,
    defaults: Always,
    sub: DSLConfig<Inner>,
  ): With<Fields, 'value', Name, Name, Sub<Inner>, [Always] extends [true] ? true : false>;
  /** `name(value)` gives `{ name: value }`. */
  value<Name extends string, Value = unknown>(
    name: Name,
  ): With<Fields, 'value', Name, Name, Leaf<Value>>;
  /** The same, with a default, whose type is the value's. */
  value<Name extends string, Value>(
    name: Name,
    initial: Value,
  ): With<Fields, 'value', Name, Name, Leaf<Value>, true>;
  value(name: string, initial?: unknown, sub?: unknown): unknown {
    if (initial instanceof DSLConfig && sub === undefined)
      return this.#declare('value', name, name, initial);
    if (sub !== undefined && typeof initial !== 'boolean' && initial !== undefined) {
      throw wrong(`value('${String(name)}')`, 'the argument before sub', 'true or false', initial);
    }
    return this.#declare('value', name, name, sub, initial);
  }

  /** `name(dsl => ...)` appends a nested object. */
  list<Name extends string, Inner>(
    name: Name,
    sub: DSLConfig<Inner>,
  ): With<Fields, 'list', Name, Name, Sub<Inner>>;
  /** `method(dsl => ...)` appends a nested object. */
  list<Name extends string, Method extends string, Inner>(
    name: Name,
    method: Method,
    sub: DSLConfig<Inner>,
  ): With<Fields, 'list', Name, Method, Sub<Inner>>;
  /** `method(value)` appends to the array `name`. */
  list<Name extends string, Method extends string = Name, Value = unknown>(
    name: Name,
    method?: Method,
  ): With<Fields, 'list', Name, Method, Leaf<Value>>;
  list(name: string, method: unknown = name, sub?: unknown): unknown {
    return method instanceof DSLConfig
      ? this.#declare('list', name, name, method)
      : this.#declare('list', name, method, sub);
  }

  /** `name(key, dsl => ...)` sets a key to a nested object. */
  mapping<Name extends string, Inner>(
    name: Name,
    sub: DSLConfig<Inner>,
  ): With<Fields, 'mapping', Name, Name, Sub<Inner>>;
  /** `method(key, dsl => ...)` sets a key to a nested object. */
  mapping<Name extends string, Method extends string, Inner>(
    name: Name,
    method: Method,
    sub: DSLConfig<Inner>,
  ): With<Fields, 'mapping', Name, Method, Sub<Inner>>;
  /** `method(key, value)` sets a key of the object `name`. */
  mapping<Name extends string, Method extends string = Name, Value = unknown>(
    name: Name,
    method?: Method,
  ): With<Fields, 'mapping', Name, Method, Leaf<Value>>;
  mapping(name: string, method: unknown = name, sub?: unknown): unknown {
    return method instanceof DSLConfig
      ? this.#declare('mapping', name, name, method)
      : this.#declare('mapping', name, method, sub);
  }

  /** `method(key, dsl => ...)` sets a key of the enclosing object. */
  submapping<Method extends string, Inner>(
    method: Method,
    sub: DSLConfig<Inner>,
  ): With<Fields, 'submapping', Method, Method, Sub<Inner>>;
  /** `method(key, value)` sets a key of the enclosing object. */
  submapping<Method extends string, Value = unknown>(
    method: Method,
  ): With<Fields, 'submapping', Method, Method, Leaf<Value>>;
  submapping(method: string, sub?: unknown): unknown {
    return this.#declare('submapping', method, method, sub);
  }

  /** The enclosing value becomes an array, and `method(dsl => ...)` appends to it. */
  sublist<Method extends string, Inner>(
    method: Method,
    sub: DSLConfig<Inner>,
  ): With<Fields, 'sublist', Method, Method, Sub<Inner>>;
  /** The enclosing value becomes an array, and `method(value)` appends to it. */
  sublist<Method extends string, Value = unknown>(
    method: Method,
  ): With<Fields, 'sublist', Method, Method, Leaf<Value>>;
  sublist(method: string, sub?: unknown): unknown {
    return this.#declare('sublist', method, method, sub);
  }

  /** Runs an asynchronous callback on a fresh DSL. */
  configure(callback: (dsl: Dsl<Fields>) => Deferred): Promise<Result<Fields>>;
  /** Runs a callback on a fresh DSL. Without one, the result has the defaults. */
  configure(callback?: (dsl: Dsl<Fields>) => unknown): Result<Fields>;
  configure(callback: unknown = () => undefined): unknown {
    expectFunction('configure()', 'callback', callback);
    return configure(this.#shape, callback);
  }

  #declare(kind: Kind, name: string, method: unknown, sub: unknown, initial?: unknown): this {
    expectKey(`${kind}()`, kind.startsWith('sub') ? 'method' : 'name', name);
    const where = `${kind}('${name}')`;
    // A DSL with such a method could not be what a promise resolves to.
    if (method === 'then') throw wrong(where, 'method', 'a name that promises do not use', method);
    this.#shape.add(where, {
      kind,
      name,
      method: expectKey(where, 'method', method),
      sub: DSLConfig.#shapeOf(where, 'sub', sub),
      initial: copyValue(where, initial),
    });
    return this;
  }

  static #shapeOf(where: string, parameter: string, value: unknown): Shape | undefined {
    if (value instanceof DSLConfig) return value.#shape;
    if (value === undefined) return undefined;
    throw wrong(where, parameter, 'a DSLConfig', value);
  }
}
