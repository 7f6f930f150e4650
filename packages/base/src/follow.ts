import type { Neutrino } from '@neutrino-kit/core';
import { isDeepStrictEqual } from 'node:util';

interface MapLike {
  get(key: string): unknown;
  set(key: string, value: unknown): unknown;
}

interface SetLike<T> {
  values(): T[];
  clear(): unknown;
  add(value: T): unknown;
}

/** Sets a value that depends on the options, and keeps it current until someone else changes it. */
export function followValue(
  neutrino: Neutrino,
  map: MapLike,
  key: string,
  compute: () => unknown,
): void {
  let ours = map.get(key);
  neutrino.follow(() => {
    if (!isDeepStrictEqual(map.get(key), ours)) return;
    ours = compute();
    map.set(key, ours);
  });
}

/** Moves a set from holding `before` to holding `after`; what others added or deleted stays so. */
export function updateSet<T>(set: SetLike<T>, before: readonly T[], after: readonly T[]): void {
  const has = (list: readonly T[], item: T): boolean =>
    list.some((other) => isDeepStrictEqual(other, item));
  const items = set.values();
  const replaced = before.filter((item) => !has(after, item));
  const added = after.filter((item) => !has(before, item));

  // One for one, as when `source` moves: each takes the other's place, or stays deleted.
  const swapped = replaced.length === added.length;
  const next = items.flatMap((item) => {
    const index = replaced.findIndex((other) => isDeepStrictEqual(other, item));
    return index < 0 ? [item] : swapped ? [added[index]] : [];
  });
  for (const item of swapped ? [] : added.filter((other) => !has(next, other))) {
    const successors = after.slice(after.indexOf(item) + 1);
    const index = next.findIndex((other) => has(successors, other));
    next.splice(index < 0 ? next.length : index, 0, item);
  }
  set.clear();
  next.forEach((item) => set.add(item));
}

/** Adds items that depend on the options, and keeps them current. */
export function followSet<T>(
  neutrino: Neutrino,
  set: SetLike<T>,
  compute: () => readonly T[],
): void {
  let ours: readonly T[] = [];
  neutrino.follow(() => {
    const next = compute();
    if (!isDeepStrictEqual(next, ours)) updateSet(set, ours, next);
    ours = next;
  });
}
