import type { NodePath } from '@babel/traverse';
import type { ArrayExpression, Node } from '@babel/types';
import { babelItemName, standardSyntaxOf } from '@neutrino-kit/base';
import type { Offer, Source } from '../code/source';
import { keyOf, requestOf, stringOf } from '../code/syntax';

/** Removes the Babel plugins that are no longer needed from a list of `plugins`. */
export function dropBabelPlugins(
  source: Source,
  offer: Offer,
  list: NodePath<ArrayExpression>,
  usesReact: boolean,
): void {
  if (keyOf(list.parent) !== 'plugins') return;
  for (const item of list.node.elements.filter(Boolean) as Node[]) {
    const [target, options] = item.type === 'ArrayExpression' ? item.elements : [item];
    const name = babelItemName(stringOf(target) ?? requestOf(target), 'plugins') ?? '';
    const kind = standardSyntaxOf(name)?.kind;
    if (!(name === 'react-hot-loader' ? usesReact : kind && kind !== 'transform')) continue;
    const isPlain =
      !options ||
      (options.type === 'ObjectExpression' &&
        /^\{\s*(loose:\s*false,?\s*)?\}$/.test(source.slice(options)));
    offer(
      isPlain ? source.cutItem(list.node.elements, item) : undefined,
      `${name} is now a part of @babel/preset-env. Remove it; for its "loose" option, set babel.assumptions.`,
    );
  }
}
