import { deepClone, isPlainObject } from '@neutrino-kit/chain';
import { resolve } from 'node:path';
import { show } from './describe';
import { ConfigurationError } from './errors';

/** A main as read back: an absolute entry, and its page's options. */
export interface Main {
  entry: string;
  [pageOption: string]: unknown;
}

/** A main as written: a path under `source`, or an object whose `entry` defaults to its name. */
export type MainInput = string | Partial<Main>;

// Reports each assignment and deletion, after `check` has accepted the value.
function watched<T extends object>(
  target: T,
  read: (key: string, value: unknown) => unknown,
  check: (key: string, value: unknown) => unknown,
  changed: () => void,
): T {
  const get = (_: T, key: string | symbol): unknown =>
    typeof key === 'string' && Object.hasOwn(target, key)
      ? read(key, Reflect.get(target, key))
      : Reflect.get(target, key);
  return new Proxy(target, {
    get,
    set(_, key: string, value) {
      const checked = check(key, value);
      Object.defineProperty(target, key, {
        value: checked,
        enumerable: true,
        writable: true,
        configurable: true,
      });
      changed();
      return true;
    },
    deleteProperty(_, key) {
      Reflect.deleteProperty(target, key);
      changed();
      return true;
    },
  });
}

function checkEntry(name: string, entry: unknown): string {
  if (typeof entry === 'string' && entry) return entry;
  throw new ConfigurationError(
    `options.mains.${name} must be a path, or an object whose "entry" is one, but got ${show(entry)}. ` +
      `For more files in one bundle, call neutrino.config.entry('${name}').add(file).`,
  );
}

function normalise(name: string, main: unknown): Main {
  if (!isPlainObject(main)) return { entry: checkEntry(name, main) };
  const given = { ...(main as Partial<Main>) };
  return { ...deepClone(given), entry: checkEntry(name, given.entry ?? name) };
}

/** Mains that stay normalised however they are assigned, and follow the current `source`. */
export function createMains(
  input: unknown,
  source: () => string,
  changed: () => void,
): Record<string, Main> {
  if (!isPlainObject(input)) {
    throw new ConfigurationError(
      `options.mains must be an object such as { index: 'index' }, but got ${show(input)}.`,
    );
  }
  const mains = Object.fromEntries(
    Object.entries(input as object).map(([name, main]) => [name, normalise(name, main)]),
  );
  const view = (name: string, main: unknown): Main =>
    watched(
      main as Main,
      (key, value) => (key === 'entry' ? resolve(source(), value as string) : value),
      (key, value) => (key === 'entry' ? checkEntry(name, value) : value),
      changed,
    );
  return watched(mains, view, normalise, changed);
}
