import { ChainState } from '@neutrino-kit/core';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

// Enough for any options; a plugin instance may reach the whole process through its fields.
const MAX_DEPTH = 24;

function describe(value: unknown, seen: Set<unknown>, depth: number, ordered = false): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (seen.has(value) || depth > MAX_DEPTH) return '...';
  seen.add(value);
  const inner = (item: unknown, key?: unknown): string =>
    describe(item, seen, depth + 1, key === 'alias');

  if (value instanceof ChainState) {
    // The order of rules, plugins and aliases has a meaning; the order of other keys has none.
    const inOrder =
      ordered || [...value.values.values()].some((item) => item instanceof ChainState);
    const pairs = (map: Map<string, unknown>) =>
      [...map]
        .map(([key, item]) => `${key}:${inner(item, key)}`)
        .filter((pair) => !pair.endsWith(':'));
    const parts = [
      ...(value.items ?? []).map((item) => inner(item)),
      ...(inOrder ? pairs(value.values) : pairs(value.values).sort()),
      ...pairs(value.children),
    ];
    return parts.length > 0 ? `{${parts.join()}}` : '';
  }
  if (Symbol.iterator in value)
    return `[${Array.from(value as Iterable<unknown>, (item) => inner(item)).join()}]`;
  const own = Object.entries(value).map(([key, item]) => `${key}:${inner(item, key)}`);
  const kind =
    Object.prototype.toString.call(value) === '[object Object]'
      ? value.constructor?.name
      : String(value);
  return `${kind}{${(ordered ? own : own.sort()).join()}}`;
}

/** A short hash of any values: functions count by their source, instances by their fields. */
export const fingerprint = (...values: unknown[]): string =>
  createHash('sha256')
    .update(describe(values, new Set(), 0))
    .digest('hex')
    .slice(0, 20);

/** A hash of the files' contents. */
export function digestFiles(files: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of files) hash.update(readFileSync(file)).update('\0');
  return hash.digest('hex');
}
