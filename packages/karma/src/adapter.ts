import { compiledExtensions } from '@neutrino-kit/base/node-tests';
import { deepMerge } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { requirePackages } from '@neutrino-kit/core/packages';
import { isAbsolute, join, resolve } from 'node:path';
import { browserOptions } from './browser';
import type { KarmaOptions } from './options';
import { literalGlob } from './runtime/glob';
import { outputOf, webpackConfig } from './webpack';

const PLUGINS = [
  'karma-webpack',
  'karma-chrome-launcher',
  'karma-coverage',
  'karma-mocha',
  'karma-mocha-reporter',
  './runtime/plugin',
];
const RIVALS_OF_MOCHA = ['jasmine', 'qunit'];

// Not braces: Karma fails on a pattern with braces after `**`.
const anyOf = (names: readonly string[]): string => `@(${names.join('|')})`;

function fileOptions(neutrino: Neutrino, options: KarmaOptions): KarmaOptions {
  const { root, source, tests } = neutrino.options;
  const basePath = resolve(root, options.basePath ?? '.');
  // Karma would join a pattern to the base path as it is, and read the whole as a glob.
  const isPlain = literalGlob(basePath) === basePath;
  const anchored = (glob: string): string =>
    isPlain || isAbsolute(glob) || /^\w+:\/\//.test(glob)
      ? glob
      : join(literalGlob(basePath), glob);
  const scripts = anyOf(compiledExtensions(neutrino).filter((extension) => extension !== 'vue'));
  const pattern = join(literalGlob(tests), '**', `*[._]@(test|spec).${scripts}`);
  return {
    basePath,
    files: [
      ...(options.files ?? []).map((file) =>
        typeof file === 'string' ? anchored(file) : { ...file, pattern: anchored(file.pattern) },
      ),
      { pattern, watched: false, included: true, served: true, type: 'js' },
    ],
    exclude: (options.exclude ?? []).map(anchored),
    preprocessors: {
      [pattern]: ['webpack'],
      [join(literalGlob(source), '**', `*.${scripts}`)]: ['webpack'],
      [join(literalGlob(outputOf(neutrino)), 'commons.js')]: ['bundle-map'],
      ...Object.fromEntries(
        Object.entries(options.preprocessors ?? {}).map(([glob, names]) => [anchored(glob), names]),
      ),
    },
  };
}

/** What Karma's `set` is given for one target. */
export function karmaConfig(neutrino: Neutrino, options: KarmaOptions): KarmaOptions {
  const {
    frameworks = [],
    plugins = [],
    middleware = [],
    reporters = ['mocha', 'coverage'],
  } = options;
  const mocha = frameworks.some((name) => RIVALS_OF_MOCHA.includes(name)) ? [] : ['mocha'];
  requirePackages(neutrino.options.root, 'karma()', ['karma', ...mocha, 'webpack']);

  const defaults: KarmaOptions = {
    ...browserOptions(),
    // Karma's own default is every interface.
    ...(!options.listenAddress &&
      !process.env.LISTEN_ADDR && { listenAddress: '127.0.0.1', hostname: '127.0.0.1' }),
    coverageReporter: {
      dir: '.coverage',
      // `type` is the short way to choose one report, which a list would override.
      ...(!options.coverageReporter?.type && {
        reporters: [
          { type: 'html', subdir: 'report-html' },
          { type: 'lcov', subdir: 'report-lcov' },
        ],
      }),
    },
  };
  const webpack = webpackConfig(
    neutrino,
    reporters.some((name) => name.includes('coverage')),
  );
  return {
    ...deepMerge(defaults, options, { arrays: 'replace' }),
    ...fileOptions(neutrino, options),
    reporters: [...reporters],
    frameworks: [
      ...new Set(['bundle-output', ...mocha, ...frameworks, 'webpack', 'literal-paths']),
    ],
    plugins: [...PLUGINS.map((name) => require.resolve(name)), ...plugins],
    middleware: ['bundle-output', ...middleware],
    webpack: deepMerge(webpack as Record<string, unknown>, options.webpack ?? {}, {
      arrays: 'concat',
    }),
  };
}
