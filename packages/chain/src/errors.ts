import { inspect } from 'node:util';

/** A mistake in the use of a chain. Its message names the key or id, and the fix. */
export class ChainError extends Error {
  override name = 'ChainError';
}

export type Path = readonly (string | number)[];

/** A path as it is written in code: `module.rules[0].use`. */
export const showPath = (path: Path): string =>
  path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .replace(/^\./, '') || 'the value';

export const wrongType = (path: Path, expected: string, value: unknown): ChainError =>
  new ChainError(
    `Cannot merge ${showPath(path)}: it must be ${expected}, but is ${inspect(value, { depth: 0, maxStringLength: 60 })}.`,
  );
