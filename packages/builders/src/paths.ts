import { snapshot } from '@neutrino-kit/chain';
import toPath from 'lodash/toPath';
import { BuilderError, isData, wrong, type Data } from './errors';

/** `'a.b'`, `'a[0].b'`, or a list of keys for those that hold a dot. */
export type Path = string | readonly (string | number)[];

const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,8})$/.test(key);

// lodash's get and set would step into inherited members, and so reach shared prototypes.
const own = (holder: unknown, key: string): unknown =>
  holder !== null && holder !== undefined && Object.hasOwn(holder, key)
    ? (holder as Data)[key]
    : undefined;

/** Whether the deep merge copies a value. It keeps some plain objects, such as a literal plugin. */
const isCopied = (value: unknown): value is Data => isData(value) && snapshot(value) !== value;

const ownCopies = new WeakSet<object>();

/** `isCopied` for what a builder holds, which may be large and so is examined once. */
function isOwnCopy(value: unknown): value is Data {
  if (!ownCopies.has(value as object) && isCopied(value)) ownCopies.add(value);
  return ownCopies.has(value as object);
}

export function keysOf(where: string, path: unknown): string[] {
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';
  if (typeof path === 'string' || (Array.isArray(path) && path.every(isKey))) {
    const keys = toPath(path).map(String);
    if (keys.length > 0) return keys;
  }
  throw wrong(where, 'path', "a path such as 'output.path' or ['output', 'path']", path);
}

export const readPath = (root: unknown, keys: readonly string[]): unknown => keys.reduce(own, root);

/** Throws unless the path can be written without touching an object that is kept by reference. */
export function assertWritable(
  where: string,
  root: unknown,
  keys: readonly string[],
  isWritable: (value: unknown) => boolean = (value) => value === root || isOwnCopy(value),
): void {
  let holder = root;
  for (const [index, key] of keys.entries()) {
    const refuse = (problem: string): never => {
      throw new BuilderError(
        `${where}: "${keys.slice(0, index).join('.') || 'the root'}" ${problem}`,
      );
    };
    if (key === '__proto__') throw wrong(where, 'each key', 'an ordinary name', key);
    if (Array.isArray(holder)) {
      if (!isIndex(key)) refuse(`is an array, and "${key}" is not an index. Use a number.`);
    } else if (Object(holder) === holder && !isWritable(holder)) {
      refuse(
        'is a function, an instance or a module, which builders never change. Replace it as a whole.',
      );
    }
    holder = own(holder, key);
  }
}

/** Writes into `root`, creating the path. `enter` may swap each container on the way for a copy. */
export function writePath<T>(
  root: T,
  keys: readonly string[],
  value: unknown,
  enter: (container: object) => object = (container) => container,
): T {
  const descend = (holder: unknown, index: number): unknown => {
    if (index === keys.length) return value;
    const key = keys[index];
    const exists = typeof holder === 'object' && holder !== null;
    const container = (exists ? enter(holder) : isIndex(key) ? [] : {}) as Data;
    container[key] = descend(own(container, key), index + 1);
    return container;
  };
  return descend(root, 0) as T;
}

/**
 * Writes each path of `addition` into `current`, both of which are copies. The result equals
 * `deepMerge(current, addition)`, whose copy of `current` would make a run of calls quadratic.
 */
export function extend<T extends object>(current: T, addition: Data): T {
  for (const key of Object.keys(addition)) {
    if (key !== '__proto__') (current as Data)[key] = extendValue(own(current, key), addition[key]);
  }
  return current;
}

/** Like `extend`, for values of any type. */
export function extendValue<T>(current: unknown, addition: T): T {
  if (Array.isArray(current) && Array.isArray(addition)) {
    for (const item of addition) current.push(item);
    return current as T;
  }
  return isCopied(addition) && isOwnCopy(current) ? (extend(current, addition) as T) : addition;
}
