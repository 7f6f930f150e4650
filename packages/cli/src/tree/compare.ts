import { render, valuesOf, type Item, type Tree } from './tree';

/** One place where two trees differ. `undefined` stands for no value. */
export interface Difference {
  path: string[];
  before: string | undefined;
  after: string | undefined;
}

/** An item of either list, with its counterpart in the other. */
export type Pair = [Item | undefined, Item | undefined];

/** Whether two trees say the same, in whatever order their keys stand. */
export const isSame = (a: Tree | undefined, b: Tree | undefined): boolean =>
  differences(a, b).length === 0;

// Such as a Babel preset with its options, or a flat ESLint config with its name.
function nameOf({ id, value }: Item): string {
  if (id !== undefined) return `#${id}`;
  if (value.kind === 'code') return value.code;
  if (value.kind === 'list')
    return value.callee ?? `[${value.items[0] ? nameOf(value.items[0]) : ''}`;
  const [, name] = value.fields.find(([key]) => key === 'name') ?? [];
  return `{${name ? render(name) : ''}`;
}

/** Pairs the items of two lists so that each list keeps its order. */
export function align(a: readonly Item[], b: readonly Item[]): Pair[] {
  const pairs: Pair[] = [];
  const names = b.map(nameOf);
  let next = 0;
  for (const item of a) {
    const match = names.indexOf(nameOf(item), next);
    while (next < match) pairs.push([undefined, b[next++]]);
    pairs.push([item, match < 0 ? undefined : b[next++]]);
  }
  return [...pairs, ...b.slice(next).map((item): Pair => [undefined, item])];
}

/** The smallest parts in which two trees differ. */
export function differences(
  a: Tree | undefined,
  b: Tree | undefined,
  path: string[] = [],
): Difference[] {
  if (a?.kind === 'fields' && b?.kind === 'fields') {
    const [before, after] = [valuesOf(a), valuesOf(b)];
    return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) =>
      differences(before.get(key), after.get(key), [...path, key]),
    );
  }
  // A list of plain values reads best whole.
  if (
    a?.kind === 'list' &&
    b?.kind === 'list' &&
    a.callee === b.callee &&
    [...a.items, ...b.items].some(({ value }) => value.kind !== 'code')
  ) {
    return align(a.items, b.items).flatMap(([before, after]) => {
      const key =
        (before ?? after)?.id ??
        String(after ? b.items.indexOf(after) : a.items.indexOf(before as Item));
      return differences(before?.value, after?.value, [
        ...path,
        ...(a.callee ? ['args'] : []),
        key,
      ]);
    });
  }
  const [before, after] = [a && render(a), b && render(b)];
  return before === after ? [] : [{ path, before, after }];
}
