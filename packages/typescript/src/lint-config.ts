import type { Neutrino } from '@neutrino-kit/core';
import { installedVersion, resolveFrom } from '@neutrino-kit/core/packages';
import { dirname } from 'node:path';
import type { TypescriptLintOptions } from './eslint';
import { LINT_KEY } from './lint-part';

const PARSER = '@typescript-eslint/parser';

/** Rules whose findings in TypeScript are false, or tsc's to make. */
const NOT_FOR_TYPESCRIPT = [
  'no-undef',
  'no-redeclare',
  'no-dupe-class-members',
  'no-spaced-func',
  'func-call-spacing',
  'import/named',
  'import/default',
  'import/namespace',
];

/** TypeScript's part of the ESLint configuration, in eslintrc form. The lint preset calls it. */
export default function lintConfig(neutrino: Neutrino): object {
  const { root, extensions } = neutrino.options;
  const options = (neutrino.shared.get(LINT_KEY) ?? {}) as TypescriptLintOptions;
  const {
    typescriptFiles: files = ['*.ts', '*.tsx', '*.mts', '*.cts'],
    recommended = true,
    typeChecked,
    indent,
  } = options;

  const umbrella =
    resolveFrom(root, 'typescript-eslint') ?? resolveFrom(__dirname, 'typescript-eslint');
  const from = umbrella ? dirname(umbrella) : root;
  const parser = resolveFrom(from, PARSER);
  const version = installedVersion(parser ? dirname(parser) : root, 'typescript') ?? '';
  if (parseInt(version, 10) >= 7) {
    neutrino.warn(
      `TypeScript files are not linted: typescript-eslint cannot use TypeScript ${version}. To lint them, install TypeScript 6.`,
    );
    return { ignorePatterns: files };
  }
  // The lint preset reports it, with whatever else is missing.
  if (!parser) return { parser: PARSER };

  const off = (rules: string[]): object => Object.fromEntries(rules.map((rule) => [rule, 'off']));
  const sets = [
    ...(recommended ? ['recommended'] : []),
    ...(typeChecked ? ['recommended-type-checked-only'] : []),
  ];
  return {
    from,
    plugins: ['@typescript-eslint'],
    overrides: [
      {
        files,
        parser,
        extends: sets.map((set) => `plugin:@typescript-eslint/${set}`),
        rules: off([...NOT_FOR_TYPESCRIPT, ...(indent ? [] : ['indent'])]),
      },
      // Vue's parser hands the script to this one, which reads JavaScript too.
      ...(extensions.includes('vue')
        ? [
            {
              files: ['*.vue'],
              parserOptions: { parser, extraFileExtensions: ['.vue'] },
              rules: off(['no-undef']),
            },
          ]
        : []),
    ],
  };
}
