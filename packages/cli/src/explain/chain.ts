import type Config from '@neutrino-kit/chain';

/** Any part of a chain. */
export interface ChainNode {
  store: Map<string, unknown> | Set<unknown>;
  /** The keys that have a method of their own. */
  shorthands?: readonly string[];
}

/** The chain's collections, by the method that reaches one of their members. */
export const COLLECTIONS: Readonly<Record<string, string>> = {
  entry: 'entryPoints',
  rule: 'rules',
  defaultRule: 'defaultRules',
  oneOf: 'oneOfs',
  use: 'uses',
  plugin: 'plugins',
  minimizer: 'minimizers',
};

const METHODS = new Map(
  Object.entries(COLLECTIONS).map(([method, property]) => [property, method]),
);

export const isNode = (value: unknown): value is ChainNode => {
  const { store, batch } = Object(value) as { store?: unknown; batch?: unknown };
  return (store instanceof Map || store instanceof Set) && typeof batch === 'function';
};

export const isCollection = (node: ChainNode, key: string): boolean =>
  Object.hasOwn(COLLECTIONS, key) && isNode(Reflect.get(node, COLLECTIONS[key]));

/** What a map holds: its chains, under the names that paths use, and its values. */
export function membersOf(node: ChainNode): Map<string, unknown> {
  const chains = Object.entries(node).filter(([key, child]) => key !== 'parent' && isNode(child));
  // Every plugin has an `init`, and nearly always the same one.
  const values = [...(node.store as Map<string, unknown>)].filter(
    ([key]) => key !== 'init' || !('resolved' in node),
  );
  return new Map([
    ...chains.map(([key, child]): [string, unknown] => [METHODS.get(key) ?? key, child]),
    ...values,
  ]);
}

/** A part of a chain as plain data; `undefined` if it holds nothing. */
export function plain(value: unknown): unknown {
  if (!isNode(value)) return value;
  if (value.store instanceof Set) return value.store.size > 0 ? [...value.store] : undefined;
  const members = [...membersOf(value)]
    .map(([key, member]) => [key, plain(member)])
    .filter(([, member]) => member !== undefined);
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}

/** One step down a chain or a plain value. */
export function childOf(value: unknown, key: string): unknown {
  if (isNode(value) && value.store instanceof Map) return membersOf(value).get(key);
  const data: unknown = plain(value);
  return typeof data === 'object' && data !== null && Object.hasOwn(data, key)
    ? Reflect.get(data, key)
    : undefined;
}

/** The keys with `plugins` and `rules` respelled as `plugin` and `rule`, where those are chains. */
export function normalisePath(keys: readonly string[]): string[] {
  const inValue = keys.findIndex(
    (key, index) =>
      ['options', 'args', 'alias'].includes(key) &&
      !Object.hasOwn(COLLECTIONS, METHODS.get(keys[index - 1]) ?? keys[index - 1]),
  );
  return keys.map((key, index) =>
    inValue >= 0 && index > inValue ? key : (METHODS.get(key) ?? key),
  );
}

/** The plain value at a path. */
export const valueAt = (config: Config, keys: readonly string[]): unknown =>
  plain(keys.reduce(childOf, config));
