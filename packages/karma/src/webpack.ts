import { pluginOf } from '@neutrino-kit/base';
import { buildsForNode, compiledExtensions } from '@neutrino-kit/base/node-tests';
import type Config from '@neutrino-kit/chain';
import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Configuration } from 'webpack';

/** Translations for a build that ships. A test bundle has other entries and another output. */
const SKIPPED = ['cache', 'clean', 'declarations', 'inputs', 'minimizer', 'output-guard'];
const DROPPED_PLUGINS = ['html-webpack-plugin', 'webpack#CleanPlugin'];
// karma-webpack sets the entries and `optimization` itself, and warns about any that it is given.
const DROPPED_KEYS = ['entry', 'optimization', 'devServer', 'performance'] as const;
const DROPPED_OUTPUT = [
  'clean',
  'filename',
  'cssFilename',
  'library',
  'libraryTarget',
  'libraryExport',
  'umdNamedDefine',
  'module',
  'chunkFormat',
  'chunkLoading',
  'environment',
];

function addCoverage(config: Config, neutrino: Neutrino): void {
  const { source, tests } = neutrino.options;
  const extensions = compiledExtensions(neutrino);
  const paths = (folder: string): string[] => [
    ...new Set([folder, existsSync(folder) ? realpathSync(folder) : folder]),
  ];
  const rule = config.module.rule('coverage').enforce('post');
  rule.test(neutrino.regexFromExtensions(extensions.filter((extension) => extension !== 'vue')));
  rule.include.merge(paths(source));
  rule.exclude.merge([
    /[\\/]node_modules[\\/]/,
    /[._](test|spec)\.\w+$/,
    ...(`${source}/`.startsWith(`${tests}/`) ? [] : paths(tests)),
  ]);
  rule.use('istanbul').loader(require.resolve('./runtime/coverage-loader'));
}

/** The folder that the test bundle is written to. It is never the build's. */
export const outputOf = ({ name, options }: Neutrino): string =>
  join(
    options.root,
    'node_modules',
    '.cache',
    'neutrino-kit',
    'karma',
    encodeURIComponent(name ?? 'default'),
  );

/** The build's configuration, made fit for karma-webpack. It is webpack's in an Rspack project too. */
export function webpackConfig(neutrino: Neutrino, coverage: boolean): Configuration {
  if (buildsForNode(neutrino)) {
    throw new ConfigurationError(
      'karma() runs tests in a browser, but this config builds for Node. Use jest() or mocha().',
    );
  }
  const config = neutrino.translated('webpack', { skip: SKIPPED });
  for (const plugin of config.plugins.values()) {
    const name = pluginOf(plugin) ?? '';
    if (DROPPED_PLUGINS.includes(name)) config.plugins.delete(plugin.name);
    if (name === 'mini-css-extract-plugin')
      plugin.tap(([options]) => [{ ...(options as object), filename: '[name].css' }]);
  }
  // A browser has nowhere else to get a library's dependencies from.
  config.plugins.delete('externals');
  config.optimization.minimizers.clear();
  for (const key of DROPPED_OUTPUT) config.output.delete(key);
  config.experiments.delete('outputModule');
  config.output
    .path(outputOf(neutrino))
    .publicPath('/')
    .devtoolModuleFilenameTemplate('[absolute-resource-path]');
  config.context(config.get('context') ?? neutrino.options.root);
  // Nothing is minified or shaken out, and a module that fails to compile throws in the test.
  config.mode('development');
  config.devtool('source-map').stats({ all: false, errors: true, timings: true, warnings: true });
  if (coverage) addCoverage(config, neutrino);

  const result = config.toConfig();
  for (const key of DROPPED_KEYS) delete result[key];
  return result;
}
