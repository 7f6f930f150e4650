import {
  babelItemName,
  IDS,
  usesOf,
  webpackPlugin,
  type BabelItem,
  type BabelOptions,
} from '@neutrino-kit/base';
import type { Neutrino, Translation } from '@neutrino-kit/core';
import { join } from 'node:path';

const PLUGIN = 'react-refresh';

/** The Babel plugin that registers components. The mode decides on it, not NODE_ENV. */
export const refreshTransform = (): BabelItem => [
  require.resolve('react-refresh/babel'),
  { skipEnvCheck: true },
];

/** The transform and the plugin work only together and with hot updates, so they go together. */
const translateRefresh: Translation = (config) => {
  const hot = config.plugins.has(IDS.hotPlugin) || config.devServer.get('hot');
  if (hot && config.plugins.has(PLUGIN)) return;
  config.plugins.delete(PLUGIN);
  for (const use of usesOf(config, 'babel-loader').filter((item) => item.has('options'))) {
    use.tap<BabelOptions>((options) => ({
      ...options,
      plugins: options.plugins?.filter(
        (item) => babelItemName(item, 'plugins') !== 'react-refresh',
      ),
    }));
  }
};

/** The plugins render an edit after a timer of 30 ms; the entry does so as soon as it has arrived. */
const translateDelay: Translation = (config, { neutrino }) => {
  if (!config.plugins.has(PLUGIN)) return;
  config
    .plugin('refresh-at-once')
    .use(webpackPlugin('EntryPlugin'), [
      neutrino.options.root,
      join(__dirname, 'runtime', 'refresh-at-once.js'),
      { name: undefined },
    ]);
};

/** Adds the plugin that keeps components' state across edits. */
export function addRefreshPlugin(neutrino: Neutrino): void {
  // The dev server has an overlay of its own.
  neutrino.config
    .plugin(PLUGIN)
    .use(require.resolve('@pmmmwh/react-refresh-webpack-plugin'), [{ overlay: false }]);
  neutrino.translate('react-refresh', 'check', translateRefresh);
  neutrino.translate('refresh-at-once', 'optimise', translateDelay);
}
