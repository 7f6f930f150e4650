import { deepClone, isPlainObject } from '@neutrino-kit/chain';
import { inspect } from 'node:util';

/** A builder was misused, or a callback failed. The message names the key or path. */
export class BuilderError extends Error {
  override name = 'BuilderError';
}

export type Data = Record<string, unknown>;

export const isData = (value: unknown): value is Data => isPlainObject(value);

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

const show = (value: unknown): string =>
  inspect(value, { depth: 0, maxArrayLength: 3, maxStringLength: 60, breakLength: Infinity });

/** The error for a bad argument. `where` is the call, such as `loader('css')`. */
export const wrong = (
  where: string,
  parameter: string,
  expected: string,
  got: unknown,
): BuilderError =>
  new BuilderError(`${where}: ${parameter} must be ${expected}, but got ${show(got)}.`);

export const failed = (where: string, cause: unknown): BuilderError =>
  new BuilderError(`${where} failed: ${(cause as Error | undefined)?.message ?? show(cause)}`, {
    cause,
  });

/** Runs the user's code or a copy of the user's data, and names the call if that throws. */
export function attempt<T>(where: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw failed(where, error);
  }
}

/** A deep copy. Builders take it before they change anything, so a cycle leaves them as they were. */
export const copy = <T>(where: string, value: T): T =>
  typeof value === 'object' ? attempt(where, () => deepClone(value)) : value;

/** Like `copy`, for what stands under a key: there a module, such as `sass`, is kept by reference. */
export const copyValue = <T>(where: string, value: T): T =>
  typeof value === 'object' ? copy(where, { value }).value : value;

export function expectData(
  where: string,
  parameter: string,
  value: unknown,
  expected = 'an object',
): Data {
  if (isData(value)) return value;
  throw wrong(where, parameter, expected, value);
}

export function expectFunction(where: string, parameter: string, value: unknown): void {
  if (typeof value !== 'function') throw wrong(where, parameter, 'a function', value);
}

export function expectKey(where: string, parameter: string, value: unknown): string {
  if (typeof value !== 'string' || value === '')
    throw wrong(where, parameter, 'a non-empty string', value);
  if (value === '__proto__') throw wrong(where, parameter, 'an ordinary name', value);
  return value;
}
