import type { NodePath } from '@babel/traverse';
import type { ImportDeclaration, Node } from '@babel/types';
import { replace, rewrite, type Edit, type Path, type Source } from './code/source';
import { methodCall, requestOf, stringOf } from './code/syntax';
import type { Plan } from './plan';

const HOT_LOADER = /^react-hot-loader(\/|$)/;

/** The edits that leave what one use of `hot` or `AppContainer` wraps. */
function unwrap(
  source: Source,
  imported: string,
  isRoot: boolean,
  use: NodePath,
): Edit[] | undefined {
  if (imported === 'AppContainer') {
    if (use.parent.type === 'JSXClosingElement') return [];
    const element = use.parentPath?.parent;
    if (element?.type !== 'JSXElement') return undefined;
    const children = element.children.filter(
      (child) => child.type !== 'JSXText' || child.value.trim(),
    );
    const [only] = children;
    if (children.length !== 1 || only.type !== 'JSXElement') return undefined;
    const text = source.slice(only);
    const outdented = text.replaceAll(
      `\n${source.indentOf(only)}`,
      `\n${source.indentOf(element)}`,
    );
    return [replace(element, text.includes('`') ? text : outdented)];
  }
  if (imported !== 'hot' || use.key !== 'callee') return undefined;
  const first = use.parentPath as NodePath;
  const call = isRoot ? first.node : first.key === 'callee' ? first.parent : undefined;
  if (call?.type !== 'CallExpression' || call.arguments.length !== 1) return undefined;
  const [wrapped] = call.arguments;
  const text = source.slice(wrapped);
  const standsAlone = /^(Identifier|CallExpression|MemberExpression)$/.test(wrapped.type);
  return [replace(call, standsAlone ? text : `(${text})`)];
}

function importEdits(source: Source, path: NodePath<ImportDeclaration>): Edit[] | undefined {
  const { node } = path;
  const parts = node.specifiers.flatMap((specifier) => {
    const imported = specifier.type === 'ImportSpecifier' ? source.slice(specifier.imported) : '';
    const uses = path.scope.getBinding(specifier.local.name)?.referencePaths ?? [];
    return uses.map((use) => unwrap(source, imported, node.source.value.endsWith('/root'), use));
  });
  if (parts.includes(undefined)) return undefined;
  // One at a time, as a use may lie within another.
  const first = parts.find((edits) => edits?.length);
  if (first) return first;
  const [start, end] = source.cut(node.start as number, node.end as number);
  const blank = start === 0 ? (/^(\r?\n)*/.exec(source.text.slice(end))?.[0].length ?? 0) : 0;
  return [[start, end + blank, '']];
}

/** Takes react-hot-loader out of a source file or a config. */
export function removeHotLoader(plan: Plan, file: string): void {
  const advice = 'Remove react-hot-loader: Fast Refresh needs no wrapper and no setup.';
  rewrite(plan, file, (source, offer) => {
    source.visit({
      ImportDeclaration(path) {
        if (HOT_LOADER.test(path.node.source.value)) offer(importEdits(source, path), advice);
      },
      CallExpression(call) {
        const { target, method = '', args = [] } = methodCall(call as Path) ?? {};
        const last = args.at(-1)?.node;
        const request = stringOf(last) ?? requestOf(last) ?? '';
        if (
          target &&
          /^(set|add|prepend)$/.test(method) &&
          /^(@hot-loader\/|react-hot-loader\/patch)/.test(request)
        ) {
          // `entry('index')` or `alias` alone does nothing; a longer chain keeps its other calls.
          const isWhole =
            call.parent.type === 'ExpressionStatement' &&
            call.parentPath.inList &&
            (!target.isCallExpression() ||
              (methodCall(target)?.method === 'entry' &&
                !methodCall(target)?.target.isCallExpression()));
          const { start, end } = (isWhole ? call.parent : call.node) as Node & {
            start: number;
            end: number;
          };
          offer([isWhole ? source.cut(start, end) : [target.node?.end as number, end, '']], advice);
        } else if (
          HOT_LOADER.test(requestOf(call.node) ?? '') &&
          !requestOf(call.node)?.endsWith('/babel')
        ) {
          offer(undefined, advice);
        }
      },
    });
  });
}
