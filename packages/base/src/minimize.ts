import type Config from '@neutrino-kit/chain';
import type { Translation } from '@neutrino-kit/core';
import { IDS } from './ids';
import { compiledFor, editionOf } from './targets';

const isMinimized = (config: Config): boolean =>
  (config.optimization.get('minimize') ?? (config.get('mode') ?? 'production') === 'production') ===
  true;

/** Minifies JavaScript with SWC, whichever compiler runs, unless the user chose or tuned a minimizer. */
export const translateMinimizer: Translation = (config) => {
  const { optimization } = config;
  if (!isMinimized(config) || optimization.has('minimizeOptions')) return;
  if (!optimization.keepsDefaultMinimizer()) return;
  const path = require.resolve('minimizer-webpack-plugin');
  optimization.minimizers.delete('...');
  optimization.minimizer(IDS.jsMinimizer).use(path, [
    {
      minify: { path, export: 'swcMinify' },
      minimizerOptions: {
        // A second pass takes a quarter longer, for 0 to 2% of the gzipped size.
        compress: { passes: 1 },
        // Counting letters saves 0.5%, but takes in provisional hashes that vary with the folder.
        mangle: { disableCharFreq: true },
      },
      // SWC has threads of its own.
      parallel: false,
    },
  ]);
};

/** Keeps the bundler's own runtime within what old engines can parse. */
export const translateTarget: Translation = (config, { neutrino }) => {
  const target: unknown = config.get('target') ?? 'web';
  if (target !== 'web' && target !== 'webworker') return;
  const versions = compiledFor(neutrino);
  const edition = versions && editionOf(versions);
  if (edition) config.target([target, edition]);
};
