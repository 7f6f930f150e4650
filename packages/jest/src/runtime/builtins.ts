// Jest and test libraries need Node's own modules, so an alias of one applies to compiled files alone.
import type { NodePath, TransformOptions, types } from '@babel/core';

/** Marks a request for a built-in module as one that the aliases apply to. */
export const MARK = '__aliased__/';

const JEST_METHOD =
  /^(?:(?:do|dont|set|un|deepUn)?mock|require(?:Actual|Mock)|createMockFromModule|unstable_\w+)$/i;

function isRequest({ key, listKey, parentPath }: NodePath<types.StringLiteral>): boolean {
  if (key === 'source') return true;
  if (listKey !== 'arguments' || key !== 0) return false;
  const callee = parentPath.get('callee') as NodePath;
  if (callee.isImport() || callee.isIdentifier({ name: 'require' })) return true;
  const { object, property } = callee.node as { object?: types.Node; property?: types.Identifier };
  return (
    object?.type === 'Identifier' &&
    object.name === 'jest' &&
    JEST_METHOD.test(property?.name ?? '')
  );
}

/** A Babel preset that marks the requests for these modules. */
export const markBuiltins = (names: readonly string[]) => (): TransformOptions => ({
  plugins: [
    {
      visitor: {
        // Before another plugin moves or rewrites the imports.
        Program(program) {
          program.traverse({
            StringLiteral(path) {
              if (names.includes(path.node.value) && isRequest(path))
                path.node.value = MARK + path.node.value;
            },
          });
        },
      },
    },
  ],
});
