import type { TransformOptions } from '@babel/core';

const HOISTED =
  /@jest\/globals|\.\s*(?:mock|unmock|deepUnmock|enableAutomock|disableAutomock)\s*[(<]/;

/**
 * Jest refuses a mock's factory that reads an outer variable, unless its name starts with `mock`.
 * It sees SWC's output, so the helpers and JSX functions that SWC brought in get such names.
 */
const allowGenerated = (source: string) => (): TransformOptions => ({
  plugins: [
    {
      visitor: {
        Program({ scope }) {
          const words = source.split(/[^\p{ID_Continue}$]+/u);
          for (const [name, { kind, references }] of Object.entries(scope.bindings)) {
            const written = words.filter((word) => word === name).length;
            if (written === 0 || (kind === 'module' && references >= written))
              scope.rename(name, `mock$${name}`);
          }
        },
      },
    },
  ],
});

/** The Babel presets that move a file's `jest.mock` calls above its imports, if it has any. */
export const hoisting = (source: string): (string | (() => TransformOptions))[] =>
  HOISTED.test(source) ? [require.resolve('babel-preset-jest'), allowGenerated(source)] : [];
