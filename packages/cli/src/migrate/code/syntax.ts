import type { NodePath } from '@babel/traverse';
import type { CallExpression, Node } from '@babel/types';
import type { Path } from './source';

/** The text of a string literal, or of a template with nothing to fill in. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0].value.cooked ?? undefined;
}

/** The name of an object's property or of a member, unless it is computed at run time. */
export function keyOf(node: Node | null | undefined): string | undefined {
  if (!node || !('computed' in node)) return undefined;
  const key = 'property' in node ? node.property : node.key;
  return key.type === 'Identifier' && !node.computed ? key.name : stringOf(key);
}

const isRequire = (node: Node): boolean => node.type === 'Identifier' && node.name === 'require';

/** The request of `require('x')` or `require.resolve('x')`. */
export function requestOf(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const resolves =
    callee.type === 'MemberExpression' && isRequire(callee.object) && keyOf(callee) === 'resolve';
  return isRequire(callee) || resolves ? stringOf(node.arguments[0]) : undefined;
}

/** Whether a string is what an import, an export or a `require` asks for. */
export const isRequest = ({ key, parent }: NodePath): boolean =>
  key === 'source' ||
  parent.type === 'TSExternalModuleReference' ||
  (key === 0 &&
    (requestOf(parent) !== undefined || (parent as CallExpression).callee?.type === 'Import'));

/** What a constant was declared as; any other expression is itself. */
export function follow(path: Path, depth = 0): Path {
  if (path.isParenthesizedExpression() || path.isTSAsExpression() || path.isTSSatisfiesExpression())
    return follow((path as NodePath).get('expression') as Path, depth);
  if (!path.isIdentifier() || depth > 20) return path;
  const binding = path.scope.getBinding(path.node.name);
  const declared = binding?.constant && binding.path;
  if (!declared || !declared.isVariableDeclarator() || declared.node.id.type !== 'Identifier')
    return path;
  return follow(declared.get('init') as Path, depth + 1);
}

/** The value at these keys of an object literal. */
export function valueAt(path: Path | undefined, ...keys: string[]): Path | undefined {
  const value = path && follow(path);
  if (!value || keys.length === 0) return value;
  if (!value.isObjectExpression()) return undefined;
  const property = value.get('properties').findLast(({ node }) => keyOf(node) === keys[0]);
  return property?.isObjectProperty()
    ? valueAt(property.get('value') as Path, ...keys.slice(1))
    : undefined;
}

/** The module that an expression is the export of. */
export function moduleOf(path: Path): string | undefined {
  const value = follow(path);
  if (!value.isIdentifier()) return requestOf(value.node);
  const declared = value.scope.getBinding(value.node.name)?.path;
  return declared?.parent.type === 'ImportDeclaration' ? declared.parent.source.value : undefined;
}

/** A name that is given as a string or through `require.resolve`. */
export function nameOf(path: Path | undefined): string | undefined {
  const { node } = (path && follow(path)) ?? {};
  return stringOf(node) ?? requestOf(node);
}

/** A method call's receiver, name and arguments. */
export function methodCall(path: Path): { target: Path; method: string; args: Path[] } | undefined {
  if (!path.isCallExpression()) return undefined;
  const callee = path.get('callee');
  const method = keyOf(callee.node);
  if (!callee.isMemberExpression() || method === undefined) return undefined;
  return { target: callee.get('object') as Path, method, args: path.get('arguments') as Path[] };
}
