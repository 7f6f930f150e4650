import { parse } from '@babel/parser';
import traverse, { type NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';

/** A function's source, and what it takes from outside. */
export interface ParsedFunction {
  /** An expression. */
  source: string;
  /** For each variable that it does not declare, the keys that each use reads: `a.b.c` gives b and c. */
  free: Map<string, string[][]>;
  /** The literals that it hands to `require`, by where they stand in the source. */
  requests: { start: number; end: number; request: string }[];
}

function tryParse(source: string): ReturnType<typeof parse> | undefined {
  try {
    return parse(source);
  } catch {
    return undefined;
  }
}

// A method's source, such as `async run() {}`, is not an expression.
function asExpression(source: string): string {
  const [statement] = tryParse(`(${source})`)
    ? []
    : (tryParse(`({${source}})`)?.program.body ?? []);
  const object = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const method = object?.type === 'ObjectExpression' ? object.properties[0] : undefined;
  if (method?.type !== 'ObjectMethod') return source;
  const rest = source.slice(source.indexOf('(', (method.key.end as number) - 2));
  return `${method.async ? 'async ' : ''}function${method.generator ? '*' : ''} ${rest}`;
}

/** The keys read from a variable, and the expression that they end in. */
function chainOf(path: NodePath): [string[], NodePath] {
  const { parentPath: parent, key } = path;
  if (key !== 'object' || !parent) return [[], path];
  const { computed, property } = parent.node as { computed?: boolean; property?: Node };
  if (computed || property?.type !== 'Identifier') return [[], path];
  const [keys, end] = chainOf(parent);
  return [[property.name, ...keys], end];
}

/** `undefined` for a function that cannot stand alone: a native one, or one that uses `import.meta`. */
export function parseFunction(target: object): ParsedFunction | undefined {
  const source = `(${asExpression(Function.prototype.toString.call(target))})`;
  const ast = tryParse(source);
  if (!ast) return undefined;
  const parsed: ParsedFunction = { source, free: new Map(), requests: [] };
  traverse(ast, {
    Identifier(path) {
      const { name } = path.node;
      const isUse = (path as NodePath).isReferencedIdentifier() || path.isBindingIdentifier();
      if (!isUse || path.scope.getBinding(name) || ['arguments', 'undefined'].includes(name))
        return;
      const [keys, end] = chainOf(path);
      const called = end.key === 'callee' ? (end.parent as { arguments: Node[] }) : undefined;
      const [first] = called?.arguments ?? [];
      if (name === 'require' && first?.type === 'StringLiteral') {
        const { start, end: stop, value } = first;
        parsed.requests.push({ start: start as number, end: stop as number, request: value });
      }
      // A method may need all of its object.
      parsed.free.set(name, [...(parsed.free.get(name) ?? []), called ? keys.slice(0, -1) : keys]);
    },
  });
  return parsed;
}
