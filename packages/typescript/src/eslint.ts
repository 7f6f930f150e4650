import { definePreset, type Preset } from '@neutrino-kit/core';
import { contributeTypescriptLint, LINT_KEY } from './lint-part';

/** Options of `typescriptLint()`. */
export interface TypescriptLintOptions {
  /** The files to lint as TypeScript. An array replaces the default. @default ['*.ts', '*.tsx', '*.mts', '*.cts'] */
  typescriptFiles?: string[];
  /** Use typescript-eslint's recommended rules. @default true */
  recommended?: boolean;
  /** Also use the recommended rules that read types. They need tsconfig.json, and are slower. @default false */
  typeChecked?: boolean;
  /** Keep ESLint's `indent` rule on in TypeScript files, some of whose syntax it misreads. @default false */
  indent?: boolean;
}

/** Tunes how TypeScript files are linted. */
const typescriptLint: Preset<TypescriptLintOptions> = definePreset<TypescriptLintOptions>({
  name: '@neutrino-kit/typescript/eslint',
  schema: {
    typescriptFiles: { items: 'string' },
    recommended: 'boolean',
    typeChecked: 'boolean',
    indent: 'boolean',
  },
  setup(options, neutrino) {
    neutrino.shared.set(LINT_KEY, options);
    contributeTypescriptLint(neutrino);
  },
});

export default typescriptLint;
