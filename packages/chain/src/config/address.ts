import { ChainError } from '../errors';
import { nearest } from '../nearest';
import { childrenOf, type Part } from '../node';
import type { Collection } from './Collection';
import type { Item } from './Item';

/** The way from a config to one of its parts: a property, or an id in the collection at a property. */
export type Address = readonly { property: string; method?: string; id?: string }[];

export function addressOf(part: Part): Address {
  const parent = part.parent as Part | undefined;
  if (!parent) return [];
  const { collection, method, name } = part as Partial<Item<unknown, unknown>>;
  const step = collection
    ? { property: collection, method, id: name }
    : { property: childrenOf(parent).find(([, child]) => child === part)?.[0] ?? '' };
  return [...addressOf(parent), step];
}

export const rootOf = (part: Part): Part => (part.parent ? rootOf(part.parent as Part) : part);

const quote = (id: unknown): string =>
  `'${JSON.stringify(String(id)).slice(1, -1).replace(/'/g, "\\'")}'`;

/** An address as it is written in code: `module.rule('compile').use('babel')`. */
export const accessorOf = (address: Address): string =>
  address
    .map(({ property, method, id }) => (method ? `${method}(${quote(id)})` : property))
    .join('.');

/** The part at an address, without creating anything. */
export const locate = (root: Part, address: Address): Part | undefined =>
  address.reduce<Part | undefined>((part, { property, method, id }) => {
    const child = part && (Reflect.get(part, property) as Part);
    return method ? (child?.store as Map<unknown, Part> | undefined)?.get(id) : child;
  }, root);

/** ` Did you mean "x"? The ids there are: ...` */
export function suggestId(id: string, ids: readonly string[]): string {
  const match = nearest(String(id), ids.map(String));
  const listed =
    ids.length > 0 ? `The ids there are: ${ids.slice(0, 30).join(', ')}.` : 'There are none.';
  return `${match === undefined ? '' : ` Did you mean "${match}"?`} ${listed}`;
}

/** The error for a change to an id that nobody defined. It names the first step that is missing. */
export function missingTarget(
  root: Part,
  address: Address,
  subject: string,
  orElse = '',
): ChainError {
  const isMissing = (index: number): boolean =>
    Boolean(address[index].method) &&
    !(locate(root, address.slice(0, index + 1)) as Item<unknown, unknown> | undefined)?.isDefined();
  const index = address.findIndex((_, at) => isMissing(at));
  const { property, method, id = '' } = address.at(index) ?? { property: '' };
  const collection = locate(root, [...address.slice(0, index), { property }]) as
    Collection<unknown, never> | undefined;
  return new ChainError(
    `${subject} ${accessorOf(address)}, but no ${method} "${id}" is defined.${suggestId(id, collection?.definedIds() ?? [])} ` +
      `Correct the id, or define it first${orElse}.`,
  );
}
