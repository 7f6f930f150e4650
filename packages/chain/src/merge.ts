import deepmerge from 'deepmerge';
import { ChainError, showPath } from './errors';

/** How deep a value may be nested. */
export const MAX_DEPTH = 200;

/** How `deepMerge` joins two values. */
export interface MergeOptions {
  /** What becomes of two arrays at one path. @default 'concat' */
  arrays?: 'concat' | 'replace' | ((a: unknown[], b: unknown[], path: string[]) => unknown[]);
  /** Joins the values of a key that both sides have; `undefined` leaves it to the merge. @default none */
  customize?: (a: unknown, b: unknown, path: string[]) => unknown;
}

/** Whether a value is an object literal, of this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A plugin written as a literal, or a module such as `fs` or `sass`, is plain but is not data. */
export function isData(value: unknown, isRoot = false): value is Record<string, unknown> {
  if (!isPlainObject(value) || typeof value.apply === 'function') return false;
  if (isRoot) return true;
  if (value.__esModule || value.__expression) return false;
  return !Object.keys(value).some((key) => Object.getOwnPropertyDescriptor(value, key)?.get);
}

// `Array.prototype` is an array in every realm; that of a subclass is not.
const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value));

function copy(value: unknown, path: (string | number)[], ancestors: Set<unknown>): unknown {
  if (typeof value !== 'object') return value;
  if (!isList(value) && !isData(value, ancestors.size === 0)) return value;
  if (ancestors.has(value)) {
    throw new ChainError(`${showPath(path)} refers to an object that holds it. Remove the cycle.`);
  }
  if (ancestors.size >= MAX_DEPTH) {
    throw new ChainError(
      `${showPath(path.slice(0, 5))}... is nested more than ${MAX_DEPTH} levels deep. Flatten it.`,
    );
  }
  const inner = (item: unknown, key: string | number): unknown => {
    path.push(key);
    const copied = copy(item, path, ancestors);
    path.pop();
    return copied;
  };
  ancestors.add(value);
  // The spread brings the symbol keys.
  const result = Array.isArray(value) ? Array.from(value, inner) : { ...value };
  if (!Array.isArray(result)) {
    for (const key of Object.keys(result)) {
      if (key === '__proto__') delete result[key];
      else result[key] = inner(result[key], key);
    }
  }
  ancestors.delete(value);
  return result;
}

/** Copies plain objects and arrays, and keeps all else by reference. A cycle is an error. */
export const deepClone = <T>(value: T): T => copy(value, [], new Set()) as T;

/** Like `deepClone`, for a value that is already stored: what holds a cycle is shared. */
export function snapshot<T>(value: T): T {
  try {
    return copy(value, [], new Set([undefined])) as T;
  } catch (error) {
    if (error instanceof ChainError) return value;
    throw error;
  }
}

/** Merges two values that are already copies. */
export function mergeCopies(
  a: unknown,
  b: unknown,
  options: MergeOptions,
  path: string[] = [],
): unknown {
  const { arrays = 'concat', customize } = options;
  const custom = path.length > 0 ? customize?.(a, b, path) : undefined;
  if (custom !== undefined) return custom;
  if (Array.isArray(a) && Array.isArray(b)) {
    return arrays === 'concat' ? [...a, ...b] : arrays === 'replace' ? b : arrays(a, b, path);
  }
  if (!isData(a, path.length === 0) || !isData(b, path.length === 0)) return b;
  // Without a prototype, because deepmerge skips keys that its target inherits, such as `constructor`.
  return deepmerge(Object.assign(Object.create(null), a), b, {
    clone: false,
    isMergeableObject: () => true,
    customMerge: (key) => (x: unknown, y: unknown) =>
      mergeCopies(x, y, options, [...path, String(key)]),
  });
}

/** A new value with `b` merged over `a`. It shares no plain object or array with either. */
export function deepMerge<A, B>(a: A, b: B, options: MergeOptions = {}): A & B {
  return mergeCopies(deepClone(a), deepClone(b), options) as A & B;
}

/** Whether a value is `[]` or `{}`. */
export const isEmptyData = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length === 0
    : isPlainObject(value) && Reflect.ownKeys(value).length === 0;
