import { createHash } from 'node:crypto';

/** A hash of JSON values. */
export const hash = (...parts: unknown[]): string =>
  createHash('sha1').update(JSON.stringify(parts)).digest('hex');
