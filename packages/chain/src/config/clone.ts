import { snapshot } from '../merge';
import { childrenOf, isPart, type Part } from '../node';

const FLAGS = ['__before', '__after', '__edge', 'placeholder'];

interface Extensible {
  shorthands?: readonly string[];
  extend(names: readonly string[]): unknown;
  item?(id: string): Part;
}

const copyOf = (key: string, value: unknown): unknown =>
  key === 'plugin' ? value : snapshot(value);

/** Lets a chain and all in it work on copies of their content, until the returned function is called. */
export function checkpoint(root: Part): () => void {
  const saved = new Map<Part, object>();
  function save(part: Part): void {
    if (saved.has(part)) return;
    const { store } = part;
    const flags = FLAGS.filter((flag) => flag in part).map((flag) => [
      flag,
      Reflect.get(part, flag),
    ]);
    saved.set(part, { store, ...Object.fromEntries(flags) });
    part.store =
      'add' in store
        ? new Set(store)
        : new Map([...store].map(([key, value]) => [key, copyOf(key, value)]));
    for (const value of store.values()) if (isPart(value)) save(value);
    for (const [, child] of childrenOf(part)) save(child);
  }
  save(root);
  return () => saved.forEach((state, part) => Object.assign(part, state));
}

/** Copies the content of a chain into a new chain of the same class. */
export function copyInto(to: Part, from: Part): void {
  const target = to as Part & Extensible;
  to.store.clear();
  if ('add' in from.store)
    for (const value of from.store) (to.store as Set<unknown>).add(snapshot(value));
  else {
    for (const [key, value] of from.store) {
      if (isPart(value) && target.item) copyInto(target.item(key), value);
      else (to.store as Map<string, unknown>).set(key, copyOf(key, value));
    }
  }
  for (const flag of FLAGS) if (flag in from) Reflect.set(to, flag, Reflect.get(from, flag));
  if (Object.hasOwn(from, 'shorthands'))
    target.extend((from as Part & Extensible).shorthands?.filter((name) => !(name in to)) ?? []);
  for (const [key, child] of childrenOf(from)) {
    if (!isPart(Reflect.get(to, key)))
      Reflect.set(to, key, Reflect.construct(child.constructor, [to]));
    copyInto(Reflect.get(to, key), child);
  }
}
