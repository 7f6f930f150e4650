import { ChainError } from './errors';

/** Where an item asked to stand. */
export interface Placed {
  __before?: string;
  __after?: string;
  __edge?: 'first' | 'last';
}

interface Link {
  id: string;
  previous: Link;
  next: Link;
}

function insert(link: Link, previous: Link): void {
  Object.assign(link, { previous, next: previous.next });
  previous.next.previous = link;
  previous.next = link;
}

// webpack-chain's rule, in linear time: each item in turn moves next to its anchor.
function moveToAnchors(ids: readonly string[], placeOf: (id: string) => Placed): string[] {
  const head = {} as Link;
  Object.assign(head, { previous: head, next: head });
  const links = new Map(ids.map((id) => [id, { id } as Link]));
  for (const link of links.values()) insert(link, head.previous);
  for (const link of links.values()) {
    const { __before, __after } = placeOf(link.id);
    const anchor = links.get((__before ?? __after) as string);
    if (!anchor || anchor === link) continue;
    link.previous.next = link.next;
    link.next.previous = link.previous;
    insert(link, __before === undefined ? anchor : anchor.previous);
  }
  const moved: string[] = [];
  for (let link = head.next; link !== head; link = link.next) moved.push(link.id);
  return moved;
}

// A later move can undo an earlier one, so each item is then preceded by all that must precede it.
function enforce(ids: readonly string[], placeOf: (id: string) => Placed): string[] {
  const earlier = new Map(ids.map((id) => [id, [] as string[]]));
  for (const id of ids.toReversed()) {
    const { __before, __after } = placeOf(id);
    if (__before !== undefined) earlier.get(__before)?.push(id);
    else if (__after !== undefined && earlier.has(__after)) earlier.get(id)?.push(__after);
  }
  const done = new Set<string>();
  const waiting = new Set<string>();
  for (const start of ids) {
    for (const stack = [start]; stack.length > 0;) {
      const id = stack[stack.length - 1];
      const next = earlier.get(id)?.pop();
      waiting.add(id);
      if (next === undefined) done.add(stack.pop() as string);
      else if (!waiting.has(next)) stack.push(next);
      else if (!done.has(next)) {
        const cycle = [next, ...stack.slice(stack.indexOf(next)).reverse()].map(
          (name) => `"${name}"`,
        );
        throw new ChainError(
          `The order is a cycle: ${cycle.join(' before ')}. Remove one before() or after().`,
        );
      }
    }
  }
  return [...done];
}

/** The ids in the order that `before`, `after`, `first` and `last` ask for. */
export function orderIds(
  ids: readonly string[],
  valueOf: (id: string) => unknown,
): readonly string[] {
  const placeOf = (id: string): Placed => (valueOf(id) || {}) as Placed;
  if (
    !ids
      .map(placeOf)
      .some(({ __before, __after, __edge }) => (__before ?? __after ?? __edge) !== undefined)
  )
    return ids;
  const byEdge = ['first', undefined, 'last'].flatMap((edge) =>
    ids.filter((id) => placeOf(id).__edge === edge),
  );
  return enforce(moveToAnchors(byEdge, placeOf), placeOf);
}
