import { nearest } from '@neutrino-kit/chain';
import { inspect } from 'node:util';

/** A value as an error message quotes it. */
export const show = (value: unknown): string =>
  inspect(value, { depth: 0, maxArrayLength: 3, maxStringLength: 60, breakLength: Infinity });

/** ` Did you mean "x"?`, or nothing when no candidate is close. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, [...candidates]);
  return match === undefined ? '' : ` Did you mean "${match}"?`;
}

export const messageOf = (error: unknown): string =>
  (error as Error | undefined)?.message ?? String(error);

export const printWarning = (message: string): void => console.warn(`neutrino: ${message}`);

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
