import { libraryTypeOf } from '@neutrino-kit/base';
import { ConfigurationError, type Translation } from '@neutrino-kit/core';

/** The library types that webpack and Rspack both have. */
export const LIBRARY_TARGETS = [
  'umd',
  'commonjs2',
  'module',
  'umd2',
  'commonjs',
  'commonjs-module',
  'commonjs-static',
  'amd',
  'amd-require',
  'system',
  'var',
  'assign',
  'assign-properties',
  'this',
  'window',
  'self',
  'global',
  'jsonp',
] as const;

/** A library's format. */
export type LibraryTarget = (typeof LIBRARY_TARGETS)[number];

/** Formats in which the file itself is the library. With a name, its exports would be nested under it. */
const NAMELESS = ['module', 'commonjs2', 'commonjs-module', 'commonjs-static', 'amd-require'];

/** Formats that write the name as code. */
const AS_IDENTIFIER = ['var', 'assign', 'assign-properties', 'jsonp'];

/** What the bundlers would replace, as they do in a file's name. */
const PLACEHOLDER = /\[(id|runtime|uniquename|(full|chunk|content)?hash(:[\w:]+)?|\\+[\w:]+\\+)\]/i;

/** Drops the name where the format has no use for it, and refuses one that would not stay text. */
export const translateName: Translation = (config) => {
  const name: unknown = config.output.get('library');
  const type = libraryTypeOf(config) ?? 'var';
  if (typeof name !== 'string') return;
  if (NAMELESS.includes(type)) return void config.output.delete('library');

  const refuse = (problem: string, fix: string): never => {
    throw new ConfigurationError(
      `@neutrino-kit/library: the name ${JSON.stringify(name)} ${problem}. ${fix}`,
    );
  };
  if (!name) refuse('is empty', 'Give the option "name" the global variable to define.');
  if (
    AS_IDENTIFIER.includes(type) &&
    !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name.replaceAll('[name]', 'main'))
  ) {
    refuse(
      `is not an identifier, which the format '${type}' needs`,
      "Rename it, or set libraryTarget: 'umd'.",
    );
  }
  const [placeholder] = PLACEHOLDER.exec(name) ?? [];
  if (placeholder)
    refuse(`holds ${placeholder}, which the bundler would replace`, 'Remove the brackets.');
  // Rspack writes an AMD name without escaping it.
  if (type === 'amd' && JSON.stringify(name) !== `"${name}"`) {
    refuse('is not an AMD module id', 'Remove its quotes, backslashes and line breaks.');
  }
};
