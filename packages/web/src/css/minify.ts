import { compiledFor, pluginOf } from '@neutrino-kit/base';
import type Config from '@neutrino-kit/chain';
import type { Plugin } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';

/** Lightning CSS's name for each engine that it knows. */
const BROWSERS: Record<string, string | undefined> = {
  android: 'android',
  chrome: 'chrome',
  edge: 'edge',
  firefox: 'firefox',
  ie: 'ie',
  ios: 'ios_saf',
  opera: 'opera',
  safari: 'safari',
  samsung: 'samsung',
};

// Without targets, Lightning CSS rewrites styles into the newest syntax.
function targetsOf(neutrino: Neutrino): Record<string, number> {
  const targets = Object.entries(compiledFor(neutrino) ?? {}).flatMap(([engine, version]) => {
    const [major, minor = 0] = version.split('.').map(Number);
    return BROWSERS[engine] && major ? [[BROWSERS[engine], (major << 16) | (minor << 8)]] : [];
  });
  return targets.length > 0 ? Object.fromEntries(targets) : { ie: 11 << 16 };
}

/** Fills in what makes the plugin minify CSS, so that it does so whatever its arguments are. */
export function translateMinify(plugin: Plugin<Config> | undefined, neutrino: Neutrino): void {
  if (!plugin || pluginOf(plugin) !== 'minimizer-webpack-plugin') return;
  plugin
    .end()
    .plugin('invalid-declarations')
    .use(`${require.resolve('../runtime/invalid-declarations')}#InvalidDeclarationsPlugin`);
  plugin.tap(([given = {}]) => {
    const {
      assetNameRegExp,
      cssProcessor,
      cssProcessorOptions,
      cssProcessorPluginOptions,
      canPrint: _,
      ...options
    } = given;
    if (assetNameRegExp ?? cssProcessor ?? cssProcessorOptions ?? cssProcessorPluginOptions) {
      neutrino.warn(
        `Plugin "${plugin.name}" runs Lightning CSS, and ignores cssnano's options. Write { test, minimizerOptions }.`,
      );
    }
    const defaults = { test: assetNameRegExp ?? /\.css(\?.*)?$/i, parallel: false };
    if (options.minify) return [{ ...defaults, ...options }];
    const { minimizerOptions, ...rest } = options;
    const minify = {
      implementation: { path: plugin.get('plugin'), export: 'lightningCssMinify' },
      // Browsers skip a rule that they cannot parse, and packages' styles rely on that.
      options: {
        targets: targetsOf(neutrino),
        errorRecovery: true,
        ...(minimizerOptions as object),
      },
    };
    return [{ ...defaults, minify, ...rest }];
  });
}
