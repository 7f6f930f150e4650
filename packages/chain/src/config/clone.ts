import { snapshot } from '../merge';
import { childrenOf, isPart, type Part } from '../node';

const FLAGS = ['__before', '__after', '__edge', 'placeholder'];

interface Extensible {
  shorthands?: readonly string[];
  extend(names: readonly string[]): unknown;
  item?(id: string): Part;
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
      else (to.store as Map<string, unknown>).set(key, key === 'plugin' ? value : snapshot(value));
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
