import type { Configuration } from 'webpack';
import { expectFunction, isData } from '../errors';
import type { At, Existing } from '../path-types';
import { assertWritable, keysOf, readPath, writePath } from '../paths';

/** Reads and replaces one place of a `Whole`. Its functions work detached, as in `map(lens.set)`. */
export interface Lens<Whole, Value> {
  /** The value, or `undefined` if a step of the path is absent. */
  get: (config: Whole | null | undefined) => Value | undefined;
  /** A function that gives a copy of a config with the value in place. */
  set: (value: Value) => (config: Whole) => Whole;
  /** The same, for a value that depends on the current one. */
  modify: (change: (current: Value | undefined) => Value) => (config: Whole) => Whole;
}

const shallowCopy = (container: object): object =>
  Array.isArray(container) ? container.slice() : { ...container };

/** A lens on a path of a webpack config. For other data: `lens<['a', 'b'], Whole>('a', 'b')`. */
export function lens<const Keys extends readonly (string | number)[], Whole = Configuration>(
  ...path: Keys & Existing<Whole, Keys>
): Lens<Whole, At<Whole, Keys>> {
  type Own = Lens<Whole, At<Whole, Keys>>;
  const keys = keysOf('lens()', path);
  const where = `lens('${keys.join("', '")}')`;

  const get: Own['get'] = (config) => readPath(config, keys) as At<Whole, Keys>;
  const set: Own['set'] = (value) => (config) => {
    if (Object.is(get(config), value)) return config;
    assertWritable(where, config, keys, isData);
    return writePath(config, keys, value, shallowCopy);
  };
  const modify: Own['modify'] = (change) => {
    expectFunction(`${where}.modify()`, 'its argument', change);
    return (config) => set(change(get(config)))(config);
  };
  return { get, set, modify };
}
