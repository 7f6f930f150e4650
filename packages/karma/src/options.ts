import type { Schema } from '@neutrino-kit/core';

/** One entry of Karma's `files`. */
export type FilePattern = string | { pattern: string; [option: string]: unknown };

/** Options of `karma()`: any option of Karma. These are the ones that the preset sets too. */
export interface KarmaOptions {
  /** The folder that patterns start from. @default options.root */
  basePath?: string;
  /** An array replaces the default. @default ['ChromeHeadless'], or ['ChromeCI'] as root and where CI is set */
  browsers?: string[];
  /** Merged over the preset's. @default ChromeCI, which is headless and has no sandbox */
  customLaunchers?: Record<string, object>;
  /** Loaded before the tests, which stay. @default files under options.tests named like a_test.js, a_spec.js, a.test.js or a.spec.js */
  files?: FilePattern[];
  /** Files to leave out. @default [] */
  exclude?: string[];
  /** Merged over the preset's. @default webpack, for the tests and the sources */
  preprocessors?: Record<string, string | string[]>;
  /** Appended to the preset's. `jasmine` or `qunit` takes Mocha's place. @default ['mocha', 'webpack'] */
  frameworks?: string[];
  /** Appended to the preset's. @default those that the defaults need */
  plugins?: unknown[];
  /** Appended to the preset's. @default one that serves the bundle's assets */
  middleware?: string[];
  /** An array replaces the default. With no coverage reporter, nothing is instrumented. @default ['mocha', 'coverage'] */
  reporters?: string[];
  /** Merged over the preset's. Its `reporters` replace the default. @default HTML and lcov reports in .coverage */
  coverageReporter?: Record<string, unknown>;
  /** The address that Karma's server listens on. @default '127.0.0.1' */
  listenAddress?: string;
  /** Merged over the build's configuration. Its arrays are appended. @default the build's, without entries and pages */
  webpack?: Record<string, unknown>;
  [option: string]: unknown;
}

const strings = { items: 'string' } as const;

export const schema: Schema<KarmaOptions> = {
  basePath: 'string',
  browsers: strings,
  customLaunchers: 'object',
  files: { items: ['string', { keys: { pattern: { required: 'string' } }, open: true }] },
  exclude: strings,
  preprocessors: 'object',
  frameworks: strings,
  plugins: 'array',
  middleware: strings,
  reporters: strings,
  coverageReporter: 'object',
  listenAddress: 'string',
  webpack: 'object',
};
