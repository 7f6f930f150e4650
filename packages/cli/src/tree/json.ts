import { types } from 'node:util';
import { isPlainObject } from '@neutrino-kit/chain';
import { describe, type Markers } from './describe';
import { render } from './tree';

/** A value as JSON can hold it. What JSON lacks becomes its source code, and a plugin `{ plugin, args }`. */
export function toJson(value: unknown, parents: readonly unknown[] = []): unknown {
  if (parents.includes(value)) return '[circular]';
  if (
    ['string', 'boolean', 'undefined'].includes(typeof value) ||
    value === null ||
    Number.isFinite(value)
  )
    return value;
  const inner = (item: unknown): unknown => toJson(item, [...parents, value]);
  if (Array.isArray(value) || types.isSet(value)) return [...value].map(inner);
  const { __pluginName: id, __pluginArgs: args } = value as Markers;
  const tree = describe(value);
  if (tree.kind === 'fields' && (isPlainObject(value) || types.isModuleNamespaceObject(value))) {
    return Object.fromEntries(
      Object.entries(value as object).map(([key, item]) => [key, inner(item)]),
    );
  }
  return tree.kind === 'list' && args
    ? {
        id,
        plugin: tree.callee?.replace(/^new /, '').replace(/^\((.*)\)$/s, '$1'),
        args: inner(args),
      }
    : render(tree);
}
