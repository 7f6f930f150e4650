import type { Schema } from '@neutrino-kit/core';

/** Options of `jest()`: any option of Jest. These are the ones that the preset sets too. */
export interface JestOptions {
  /** The folder that Jest works in. @default options.root */
  rootDir?: string;
  /** The folders that Jest searches. An array replaces the default. @default rootDir, and options.source and options.tests where they lie outside it */
  roots?: string[];
  /** Stops after this many failed test files. @default true */
  bail?: boolean | number;
  /** Reports each test. @default options.debug */
  verbose?: boolean;
  /** Where tests run. @default 'node' for a Node target, else 'jsdom' */
  testEnvironment?: string;
  /** Merged over the preset's. @default Node's export conditions with vue() */
  testEnvironmentOptions?: Record<string, unknown>;
  /** The test files. An array replaces the default. @default files under options.tests named like a.test.js, a.spec.js, a_test.js or a_spec.js */
  testRegex?: string | string[];
  /** The test files as globs, in place of `testRegex`. @default none */
  testMatch?: string | string[];
  /** The files that coverage reports. An array replaces the default, unless it only excludes. @default the source files */
  collectCoverageFrom?: string[];
  /** Tried before the preset's. @default stubs for assets and stylesheets, then the aliases */
  moduleNameMapper?: Record<string, string | string[]>;
  /** Tried before the preset's, which stay. @default resolve.modules, else ['node_modules'] */
  moduleDirectories?: string[];
  /** Tried before the preset's, which stay. @default resolve.extensions */
  moduleFileExtensions?: string[];
  /** Tried before the preset's. `{}` turns all transforms off. @default the build's compiler */
  transform?: Record<string, string | [string, Record<string, unknown>]>;
  /** Files that are not transformed. An array replaces the default; dependencies that it lets through are compiled like sources. @default Jest's and jsdom's own files */
  transformIgnorePatterns?: string[];
  /** Appended to the preset's. @default a file that sets the exposed variables, if there are any */
  setupFiles?: string[];
  /** Merged over the preset's. @default the exposed variables, if there are any */
  globals?: Record<string, unknown>;
  [option: string]: unknown;
}

const strings = { items: 'string' } as const;

export const schema: Schema<JestOptions> = {
  rootDir: 'string',
  roots: strings,
  bail: ['boolean', 'number'],
  verbose: 'boolean',
  testEnvironment: 'string',
  testEnvironmentOptions: 'object',
  testRegex: ['string', strings],
  testMatch: ['string', strings],
  collectCoverageFrom: strings,
  moduleNameMapper: 'object',
  moduleDirectories: strings,
  moduleFileExtensions: strings,
  transform: 'object',
  transformIgnorePatterns: strings,
  setupFiles: strings,
  globals: 'object',
};
