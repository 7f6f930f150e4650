import { deepMerge, type MergeOptions } from '@neutrino-kit/chain';
import { attempt, expectData, expectFunction } from '../errors';

/** Decides one key of a merge. `undefined` leaves it to the deep merge. */
export type Customizer = (current: unknown, incoming: unknown, key: string) => unknown;

/** A customizer that concatenates arrays, or when called with `true`, prepends the new items. */
export function concatMerge(prepend?: boolean): Customizer;
export function concatMerge(current: unknown, incoming: unknown, key: string): unknown;
export function concatMerge(...args: unknown[]): unknown {
  const concat = (a: unknown, b: unknown): unknown =>
    Array.isArray(a) && Array.isArray(b) ? [...a, ...b] : undefined;
  if (args.length > 1) return concat(args[0], args[1]);
  return args[0] ? (current: unknown, incoming: unknown) => concat(incoming, current) : concat;
}

/** The static API's merge, in which an array overwrites. */
export function overwrite<A, B>(
  where: string,
  object: A,
  source: B,
  customizer?: Customizer,
): A & B {
  if (customizer !== undefined) expectFunction(where, 'customizer', customizer);
  const [a, b] = [expectData(where, 'object', object), expectData(where, 'source', source)];
  const customize: MergeOptions['customize'] = (current, incoming, path) =>
    customizer?.(current, incoming, path[path.length - 1]);
  return attempt(where, () => deepMerge(a, b, { arrays: 'replace', customize })) as A & B;
}
