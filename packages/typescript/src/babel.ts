import { findBabelItem, IDS, tapBabelItem, type BabelOptions } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';
import { installCommand, resolveFrom } from '@neutrino-kit/core/packages';
import { jsxOf } from './jsx';
import type { CompilerOptions } from './options';

const PRESET = '@babel/preset-typescript';
export const DECORATORS = '@babel/plugin-proposal-decorators';
export const METADATA = 'babel-plugin-transform-typescript-metadata';

interface Settings {
  compilerOptions: CompilerOptions;
  looseProperties?: boolean;
  looseNullCheck?: boolean;
}

// What tsconfig says of decorators must hold for the build too.
function decoratorPlugins(
  neutrino: Neutrino,
  babel: BabelOptions,
  options: CompilerOptions,
): unknown[] {
  const { root } = neutrino.options;
  const wanted = [
    ['experimentalDecorators', DECORATORS, '@7', { version: 'legacy' }],
    ['emitDecoratorMetadata', METADATA, '', {}],
  ] as const;
  return wanted.flatMap(([option, name, range, settings]) => {
    if (!options[option] || findBabelItem(babel, 'plugins', name)) return [];
    const path = resolveFrom(root, name);
    if (!path)
      neutrino.warn(
        `compilerOptions.${option} has no effect on the build without ${name}. Run: ${installCommand(root, [name + range])}`,
      );
    return path ? [[path, { ...settings }]] : [];
  });
}

// Babel removes an import that only JSX uses, unless it knows the pragma.
function withPragmas(
  babel: BabelOptions,
  { jsxFactory, jsxFragmentFactory }: CompilerOptions,
): BabelOptions {
  const { pragma = jsxFactory, pragmaFrag = jsxFragmentFactory } = jsxOf(babel) ?? {};
  if (!pragma) return babel;
  return tapBabelItem(babel, 'presets', PRESET, (options) => ({
    jsxPragma: pragma,
    ...(pragmaFrag ? { jsxPragmaFrag: pragmaFrag } : {}),
    ...options,
  }));
}

/** Makes the `compile` rule understand TypeScript. */
export function contributeBabel(
  neutrino: Neutrino,
  { compilerOptions, looseProperties, looseNullCheck }: Settings,
): void {
  const assumed = [
    ...(looseProperties
      ? ['setPublicClassFields', 'setSpreadProperties', 'objectRestNoSymbols']
      : []),
    ...(looseNullCheck ? ['noDocumentAll'] : []),
  ];
  neutrino.contribute<BabelOptions>(IDS.compileRule, IDS.babelUse, (babel) => {
    const ours = {
      allowDeclareFields: true,
      onlyRemoveTypeImports: compilerOptions.verbatimModuleSyntax === true,
    };
    const presets = findBabelItem(babel, 'presets', PRESET)
      ? babel.presets
      : [...(babel.presets ?? []), [require.resolve(PRESET), {}]];
    return {
      ...tapBabelItem({ ...babel, presets }, 'presets', PRESET, (theirs) => ({
        ...ours,
        ...theirs,
      })),
      plugins: [...(babel.plugins ?? []), ...decoratorPlugins(neutrino, babel, compilerOptions)],
      ...(assumed.length > 0 && {
        assumptions: {
          ...Object.fromEntries(assumed.map((name) => [name, true])),
          ...(babel.assumptions as object),
        },
      }),
    };
  });
  neutrino.tapAtEnd<BabelOptions>(IDS.compileRule, IDS.babelUse, (babel) =>
    withPragmas(babel, compilerOptions),
  );
}
