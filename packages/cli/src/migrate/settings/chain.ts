import type { NodePath } from '@babel/traverse';
import type { CallExpression, NewExpression, Node } from '@babel/types';
import { OLDER_SETTINGS, type Place } from '@neutrino-kit/base';
import type { Edit, Path, Source } from '../code/source';
import { follow, keyOf, methodCall, moduleOf, stringOf, valueAt } from '../code/syntax';
import type { Respeller } from './respell';

/** Methods that give a part of the chain, and those that give no chain at all. */
const DESCENDS = /^(entry|minimizer|oneOf|plugin|rule|use)$/;
const READS = /^(get|has|entries|values|toConfig|toString)$/;

/** The parts that an expression leads through from `neutrino.config`; `undefined` if it is no chain. */
function addressOf(given: Path): string[] | undefined {
  const path = follow(given);
  if (path.isIdentifier()) return path.node.name === 'config' ? [] : undefined;
  if (path.isMemberExpression()) {
    const key = keyOf(path.node);
    const outer = addressOf(path.get('object') as Path);
    if (outer) return key ? [...outer, key] : undefined;
    return key === 'config' ? [] : undefined;
  }
  const { target, method = '' } = methodCall(path) ?? {};
  const outer = target && !READS.test(method) ? addressOf(target) : undefined;
  if (!outer) return undefined;
  if (method === 'end') return outer.slice(0, -1);
  const namesPlugin = method === 'use' && /^(plugin|minimizer)$/.test(outer.at(-1) ?? '');
  return DESCENDS.test(method) && !namesPlugin ? [...outer, method] : outer;
}

/** Respells a setter, a `set` or a `merge` on the config or on one of its sections. */
export function respellChainCall(
  respeller: Respeller,
  source: Source,
  call: NodePath<CallExpression>,
): void {
  const { target, method = '', args = [] } = methodCall(call) ?? {};
  const address = target && addressOf(target);
  if (!address || address.length > 1) return;
  const { webpack } = OLDER_SETTINGS;
  const place = (address.length === 0 ? webpack : webpack.within?.[address[0]]) as
    Place | undefined;
  if (!place) return;
  if (method === 'merge') return respeller.object(place, valueAt(args[0]));

  const key = method === 'set' ? stringOf(args[0]?.node) : method;
  const node = args[method === 'set' ? 1 : 0]?.node;
  if (!key || !node || /^(delete|when|batch)$/.test(method) || READS.test(method)) return;
  const before = respeller.literals.read(node);
  const { start } = (call.node.callee as { property: Node }).property;
  respeller.each(place, { [key]: before }, (after): Edit[] | undefined => {
    const [[name, value] = [], ...more] = Object.entries(after);
    if (name === key)
      return more.length > 0 ? undefined : respeller.literals.edits(node, before, value);
    const end = call.node.end as number;
    if (name === undefined) {
      const isWhole =
        call.parent.type === 'ExpressionStatement' &&
        call.parentPath.inList &&
        !target.isCallExpression();
      if (isWhole) return [source.cut(call.parent.start as number, call.parent.end as number)];
      return [[target.node?.end as number, end, '']];
    }
    // A nested key must not replace what the preset, or another call, put beside it.
    const print = (item: unknown): string => respeller.literals.print(item, source.indentOf(node));
    const merges =
      more.length > 0 || (value !== before && typeof value === 'object' && !Array.isArray(value));
    return [[start as number, end, merges ? `merge(${print(after)})` : `${name}(${print(value)})`]];
  });
}

/** Respells the arguments of `new Plugin(...)` or of `.use(Plugin, [...])`. */
export function respellPlugin(
  respeller: Respeller,
  source: Source,
  path: NodePath<CallExpression | NewExpression>,
): void {
  const { method, args = [] } = methodCall(path) ?? {};
  const plugin = path.isNewExpression()
    ? (path.get('callee') as Path)
    : method === 'use' && args[0];
  if (!plugin || !plugin.node) return;
  const name =
    keyOf(follow(plugin).node) ?? moduleOf(plugin)?.replace(/^webpack\/lib\/(.*\/)?/, '');
  if (!name) return;
  const list = path.isNewExpression()
    ? path.node.arguments
    : (args[1]?.node as { elements?: Node[] } | undefined)?.elements;
  const { literals } = respeller;
  respeller.each(
    OLDER_SETTINGS.plugins,
    { [name]: (list ?? []).map((node) => literals.read(node)) },
    (after) => {
      if (!after[name] || !list?.length) return undefined;
      const text = (after[name] as unknown[]).map((item) =>
        literals.print(item, source.indentOf(list[0])),
      );
      return [[list[0].start as number, list.at(-1)?.end as number, text.join(', ')]];
    },
  );
}
