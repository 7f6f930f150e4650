import { isPlainObject } from '@neutrino-kit/chain';
import { isDeepStrictEqual as equal } from 'node:util';
import { ChainState } from './state';

/** One value at four moments: around the user's middleware, then around a preset's hook. */
type Moments<T> = [beforeUser: T, afterUser: T, beforeHook: T, afterHook: T];

const at = <T, U>(moments: Moments<T>, read: (value: T) => U): Moments<U> =>
  moments.map(read) as Moments<U>;
const has = (list: unknown[], item: unknown): boolean => list.some((other) => equal(other, item));
const field = (key: string | number) => (value: unknown) =>
  (value as Record<string, unknown>)?.[key];

function keepList(moments: Moments<unknown[]>): unknown[] {
  const [old, user, before, after] = moments;
  const lost = user.filter((item) => !has(old, item) && has(before, item) && !has(after, item));
  if (lost.length === 0) {
    return after.filter((item) => has(before, item) || has(user, item) || !has(old, item));
  }
  // The hook rewrote an item of the user's. Where positions still pair up, as in a tuple or a
  // plugin's arguments, the hook's other changes can stay.
  const pairs = (item: unknown, other: unknown): boolean =>
    Array.isArray(item)
      ? equal(item[0], field(0)(other))
      : isPlainObject(item)
        ? isPlainObject(other)
        : item === other;
  if (!before.every((item, index) => pairs(item, after[index]))) return before;
  return after.map((_, index) => keep(at(moments, field(index))));
}

/** The value after the hook, with whatever it undid of the user's change put back. */
function keep(moments: Moments<unknown>): unknown {
  const [old, user, before, after] = moments;
  if (equal(old, user) || equal(before, after)) return after;
  if ([user, before, after].every((value) => Array.isArray(value))) {
    return keepList(at(moments, (value) => (Array.isArray(value) ? value : [])));
  }
  if ([user, before, after].every((value) => isPlainObject(value))) {
    const keys = new Set([...Object.keys(after as object), ...Object.keys(user as object)]);
    const kept = [...keys].map((key) => [key, keep(at(moments, field(key)))] as const);
    return Object.fromEntries(kept.filter(([, value]) => value !== undefined));
  }
  // A value that a later middleware has replaced is no longer the user's.
  return equal(user, before) ? before : after;
}

/** Repairs the chain where a hook undid what the user set, tapped or deleted. */
export function restoreUserChanges(moments: Moments<ChainState | undefined>): void {
  const [old, user, , after] = moments;
  if (!user || !after) return;
  const { store } = after.node;

  if ('add' in store) {
    const [oldItems, userItems, before, items] = at(moments, (state) => state?.items ?? []);
    const lost = userItems.filter(
      (item) => !has(oldItems, item) && has(before, item) && !has(items, item),
    );
    const kept = keepList([oldItems, userItems, before, [...items, ...lost]]);
    if (equal(kept, items)) return;
    store.clear();
    kept.forEach((item) => store.add(item));
    return;
  }

  for (const key of new Set([...(old?.values.keys() ?? []), ...user.values.keys()])) {
    const values = at(moments, (state) => state?.values.get(key));
    if (values[1] instanceof ChainState && values[3] instanceof ChainState) {
      restoreUserChanges(values as Moments<ChainState | undefined>);
      continue;
    }
    const kept = keep(values);
    if (equal(kept, values[3])) continue;
    if (kept === undefined) store.delete(key);
    else store.set(key, kept instanceof ChainState ? kept.node : kept);
  }
  for (const key of user.children.keys()) {
    restoreUserChanges(at(moments, (state) => state?.children.get(key)));
  }
}
