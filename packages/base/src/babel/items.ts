import { deepMerge } from '@neutrino-kit/chain';
import { packageName, resolveFrom } from '@neutrino-kit/core/packages';
import { isAbsolute } from 'node:path';

/** A Babel preset or plugin: a name, a path or a function, alone or with its options. */
export type BabelItem = unknown;

/** The options of babel-loader. */
export interface BabelOptions {
  presets?: BabelItem[];
  plugins?: BabelItem[];
  env?: Record<string, BabelOptions>;
  [option: string]: unknown;
}

export type ItemList = 'presets' | 'plugins';

const targetOf = (item: BabelItem): unknown => (Array.isArray(item) ? item[0] : item);

/** An item's options. */
export const babelItemOptions = (item: BabelItem): Record<string, unknown> =>
  (Array.isArray(item) && item[1]) || {};

// Babel's shorthands: `@babel/env`, `lodash`, `@scope/name`, `module:name`.
function fullName(name: string, list: ItemList): string {
  const kind = list.slice(0, -1);
  if (name.startsWith('module:')) return name.slice('module:'.length);
  if (name.startsWith('.') || isAbsolute(name)) return name;
  const [, scope, rest] = /^(?:(@[^/]+)\/?)?(.*)$/s.exec(name) as string[];
  if (rest.includes('/')) return name;
  if (scope === '@babel') return rest.startsWith(`${kind}-`) ? name : `@babel/${kind}-${rest}`;
  if (rest.includes(`babel-${kind}`)) return name;
  return [scope, [`babel-${kind}`, rest].filter(Boolean).join('-')].filter(Boolean).join('/');
}

/** The package that an item comes from, or its path if it is a project's file. */
export function babelItemName(item: BabelItem, list: ItemList): string | undefined {
  const target = targetOf(item);
  if (typeof target !== 'string') return undefined;
  const name = fullName(target, list);
  return packageName(name) ?? name;
}

/** The item of a package. */
export const findBabelItem = (
  options: BabelOptions | undefined,
  list: ItemList,
  name: string,
): BabelItem => options?.[list]?.find((item) => babelItemName(item, list) === name);

/** The item with its name as an absolute path, where it can be resolved from `root`. */
export function resolveItem(item: BabelItem, list: ItemList, root: string): BabelItem {
  const target = targetOf(item);
  if (typeof target !== 'string' || isAbsolute(target)) return item;
  return withTarget(item, resolveFrom(root, fullName(target, list)) ?? target);
}

const withTarget = (item: BabelItem, target: unknown): BabelItem =>
  Array.isArray(item) ? [target, ...item.slice(1)] : target;

function mergeItems(
  ours: BabelItem[],
  theirs: BabelItem[],
  list: ItemList,
  root: string,
): BabelItem[] {
  const merged = [...ours];
  const labelOf = (item: BabelItem): unknown => (Array.isArray(item) ? item[2] : undefined);
  for (const given of theirs.filter(Boolean)) {
    const item = resolveItem(given, list, root);
    const name = babelItemName(item, list);
    // One package may hold several plugins; Babel's own hold one each, whichever copy is named.
    const index = merged.findIndex(
      (other) =>
        labelOf(other) === labelOf(item) &&
        (targetOf(other) === targetOf(item) ||
          (name?.startsWith('@babel/') && babelItemName(other, list) === name)),
    );
    if (index < 0) merged.push(item);
    else merged[index] = withTarget(item, targetOf(merged[index]));
  }
  return merged;
}

/** Merges Babel options. New items follow; naming an existing one replaces its options in place. */
export function mergeBabel(ours: BabelOptions, theirs: BabelOptions, root: string): BabelOptions {
  const merged: BabelOptions = deepMerge(ours, theirs);
  for (const list of ['presets', 'plugins'] as const) {
    if (merged[list]) merged[list] = mergeItems(ours[list] ?? [], theirs[list] ?? [], list, root);
  }
  for (const [mode, options] of Object.entries(theirs.env ?? {})) {
    merged.env = { ...merged.env, [mode]: mergeBabel(ours.env?.[mode] ?? {}, options, root) };
  }
  return merged;
}

/** The options with one item's options changed; unchanged if it has no such item. */
export function tapBabelItem(
  options: BabelOptions,
  list: ItemList,
  name: string,
  change: (itemOptions: Record<string, unknown>) => Record<string, unknown>,
): BabelOptions {
  const items = options[list]?.map((item) =>
    babelItemName(item, list) === name
      ? [targetOf(item), change(babelItemOptions(item)), ...[item].flat().slice(2)]
      : item,
  );
  return items ? { ...options, [list]: items } : options;
}
