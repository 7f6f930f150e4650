import { copy, copyValue, expectData, isData, type Data } from './errors';
import type { At, Existing, Found, Keys, Nested, Patch } from './path-types';
import {
  assertWritable,
  extend,
  extendValue,
  keysOf,
  readPath,
  writePath,
  type Path,
} from './paths';

/** Sets one path, and returns itself. */
export type Setter<Value> = (value: Value) => Setter<Value>;

/** A path that `T` types takes that type, with or without more keys; a new path takes anything. */
type Accepted<Current> = [Current] extends [never]
  ? unknown
  : unknown extends Current
    ? unknown
    : Patch<Current> | (Patch<Current> & Data);

type Grown<T, K, Value> = Value extends
  readonly unknown[] | string | number | boolean | null | undefined
  ? unknown extends Accepted<At<T, K>>
    ? T & Nested<K, Value>
    : T
  : T & Nested<K, Value>;

/** A configuration that is read and written by dotted paths. */
export interface Setup<T = Data> {
  /** Creates the path. An object extends the one there, an array is appended, the rest replaces. */
  set<const P extends Path, Value extends Accepted<At<T, Keys<P>>>>(
    path: P,
    value: Value,
  ): Setup<Grown<T, Keys<P>, Value>>;
  /** A setter for the path. */
  set<const P extends Path>(path: P): Setter<Accepted<At<T, Keys<P>>>>;
  /** Extends the root. */
  set<Value extends Accepted<T> & object>(object: Value): Setup<T & Value>;
  /** A copy of one value. */
  get<const P extends Path>(path: P & Existing<T, Keys<P>>): Found<T, Keys<P>>;
  /** A copy of the whole result. */
  setup(): T;
}

/** Starts from a deep copy of `source`. */
export function setup<T extends object = Data>(source?: T): Setup<T> {
  const root = copy('setup()', expectData('setup()', 'source', source === undefined ? {} : source));

  function setterOf(path: unknown): Setter<unknown> {
    const keys = keysOf('set()', path);
    const where = `set('${keys.join('.')}')`;
    return function setter(value) {
      assertWritable(where, root, keys);
      writePath(root, keys, extendValue(readPath(root, keys), copyValue(where, value)));
      return setter;
    };
  }

  const manager = {
    set(path: unknown, ...values: unknown[]): unknown {
      if (values.length > 0) setterOf(path)(values[0]);
      else if (isData(path)) extend(root, copy('set()', path));
      else return setterOf(path);
      return manager;
    },
    get: (path: unknown): unknown => copyValue('get()', readPath(root, keysOf('get()', path))),
    setup: (): Data => copy('setup()', root),
  };
  return manager as unknown as Setup<T>;
}
