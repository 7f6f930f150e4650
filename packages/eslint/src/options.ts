import { nearest } from '@neutrino-kit/chain';
import { ConfigurationError, type Preset, type Schema, type Shape } from '@neutrino-kit/core';

/** Files, as a bundler's rule describes them. */
export type Condition = string | RegExp | ((path: string) => boolean) | object;

/** A configuration in ESLint's eslintrc form. */
export interface Eslintrc {
  extends?: string | string[];
  plugins?: string[];
  env?: Record<string, boolean>;
  globals?: Record<string, unknown>;
  parser?: string;
  parserOptions?: Record<string, unknown>;
  processor?: string;
  rules?: Record<string, unknown>;
  settings?: Record<string, unknown>;
  overrides?: (Eslintrc & { files: string | string[]; excludedFiles?: string | string[] })[];
  ignorePatterns?: string | string[];
  noInlineConfig?: boolean;
  reportUnusedDisableDirectives?: boolean;
  root?: boolean;
}

/** The option `eslint`, which becomes the options of the use `eslint`. */
export interface LintOptions {
  /** ESLint's configuration, in eslintrc form. `extends`, `plugins` and `overrides` are appended; any other array replaces. @default the newest syntax, with no rules */
  baseConfig?: Eslintrc;
  /** Rules, over those of `baseConfig`. A rule's array replaces. @default {} */
  rules?: Record<string, unknown>;
  /** Environments, appended to `baseConfig.env`. @default [] */
  envs?: string[];
  /** Names of globals, appended to `baseConfig.globals`. @default [] */
  globals?: string[];
  /** Plugins, appended to `baseConfig.plugins`. @default [] */
  plugins?: string[];
  /** The parser of JavaScript files. @default ESLint's own, or Babel's where the syntax needs it */
  parser?: string;
  /** Over `baseConfig.parserOptions`. @default {} */
  parserOptions?: Record<string, unknown>;
  /** An eslintrc file to extend. @default none */
  configFile?: string;
  /** Lint the build by the project's own ESLint config file, and generate none. @default false */
  useEslintrc?: boolean;
  /** Whether comments may change rules. @default true */
  allowInlineConfig?: boolean;
  /** Warn of `eslint-disable` comments that disable nothing. @default false */
  reportUnusedDisableDirectives?: boolean;
  /** Whether to honour ignore files and patterns. @default true */
  ignore?: boolean;
  /** A file of patterns to ignore, in gitignore's syntax. @default '.eslintignore' */
  ignorePath?: string;
  /** Patterns to ignore, appended to that file's. @default [] */
  ignorePattern?: string | string[];
  /** Another folder to find plugins from. @default none */
  resolvePluginsRelativeTo?: string;
  /** Fail the build on an error. @default true, but false in development or with `emitWarning` */
  failOnError?: boolean;
  /** Fail the build on a warning. @default false */
  failOnWarning?: boolean;
  /** Report every finding as an error of the build. @default false */
  emitError?: boolean;
  /** Report every finding as a warning of the build, unless `failOnError` is set. @default true in development */
  emitWarning?: boolean;
  /** Leave warnings out of the build's report. @default false */
  quiet?: boolean;
  /** Write fixes to the source files during the build. @default false */
  fix?: boolean;
  /** The kinds of fix to write; replaces. @default all */
  fixTypes?: string[];
  /** A formatter's name or path, or a function of the results. @default 'stylish' */
  formatter?: string | ((results: never) => string);
  /** Also write the findings to `filePath`, under the output folder. @default none */
  outputReport?: { filePath: string; formatter?: string | ((results: never) => string) };
  /** In watch mode, lint again only what a change can affect. @default true */
  cache?: boolean;
  /** ESLint's working directory in the build. @default options.root */
  cwd?: string;
  /** The ESLint that the build runs. @default the project's */
  eslintPath?: string;
}

/** Options of `eslint()` and of the style presets. */
export interface EslintOptions {
  /** Whether to lint during the build. @default true */
  build?: boolean;
  /** Turn off the rules that conflict with Prettier. @default false */
  prettier?: boolean;
  /** The files that the build lints. @default those with one of options.extensions */
  test?: Condition;
  /** The build lints only these. An array replaces the default. @default [options.source, options.tests] */
  include?: Condition | Condition[];
  /** The build never lints these. The command line also skips those that are absolute paths. @default [] */
  exclude?: Condition | Condition[];
  /** ESLint's configuration, and how the build reports. @default {} */
  eslint?: LintOptions;
}

const CONDITION: Shape = ['string', 'regexp', 'function', 'array', 'object'];
const NAMES: Shape = { items: 'string' };

const LINT_KEYS: Schema<LintOptions> = {
  allowInlineConfig: 'boolean',
  baseConfig: {
    open: true,
    keys: {
      extends: ['string', NAMES],
      plugins: NAMES,
      env: 'object',
      globals: 'object',
      parser: 'string',
      parserOptions: 'object',
      rules: 'object',
      settings: 'object',
      overrides: { items: { open: true, keys: { files: { required: ['string', NAMES] } } } },
    },
  },
  cache: 'boolean',
  configFile: 'string',
  cwd: 'string',
  emitError: 'boolean',
  emitWarning: 'boolean',
  envs: NAMES,
  eslintPath: 'string',
  failOnError: 'boolean',
  failOnWarning: 'boolean',
  fix: 'boolean',
  fixTypes: NAMES,
  formatter: ['string', 'function'],
  globals: NAMES,
  ignore: 'boolean',
  ignorePath: 'string',
  ignorePattern: ['string', NAMES],
  outputReport: { keys: { filePath: { required: 'string' }, formatter: ['string', 'function'] } },
  parser: 'string',
  parserOptions: 'object',
  plugins: NAMES,
  quiet: 'boolean',
  reportUnusedDisableDirectives: 'boolean',
  resolvePluginsRelativeTo: 'string',
  rulePaths: {
    removed:
      'ESLint no longer loads rules from a folder. Make them a plugin, and list it in eslint.plugins.',
  },
  rules: 'object',
  useEslintrc: 'boolean',
};

export const schema: Schema<EslintOptions> = {
  build: 'boolean',
  prettier: 'boolean',
  test: CONDITION,
  include: CONDITION,
  exclude: CONDITION,
  eslint: { keys: LINT_KEYS },
};

/** Makes an unknown key of `eslint` an error: as a warning, it would leave code unchecked. */
export function withKeyCheck(name: string, preset: Preset<EslintOptions>): Preset<EslintOptions> {
  const checked: Preset<EslintOptions> = (options) => {
    const given =
      options?.eslint?.constructor?.name === 'Object' ? Object.keys(options.eslint) : [];
    const unknown = given.filter((key) => !Object.hasOwn(LINT_KEYS, key));
    if (unknown.length === 0) return preset(options);
    const allowed = Object.keys(LINT_KEYS).filter((key) => key !== 'rulePaths');
    const near = nearest(unknown[0], allowed);
    throw new ConfigurationError(
      `${name} has no option ${unknown.map((key) => `"eslint.${key}"`).join(' or ')}.${near ? ` Did you mean "${near}"?` : ''} ` +
        `extends, overrides, settings and env belong in eslint.baseConfig. The keys of "eslint" are: ${allowed.join(', ')}.`,
    );
  };
  return Object.assign(checked, preset);
}
