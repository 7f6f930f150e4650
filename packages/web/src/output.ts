import type { Neutrino } from '@neutrino-kit/core';
import type { WebOptions } from './options';

const DEVTOOLS = { development: 'eval-cheap-module-source-map', test: 'source-map' };

/** The name of an emitted script or stylesheet: hashed in production, so that it can be cached. */
export const assetName = (mode: string, extension: string): string =>
  `assets/[name]${mode === 'production' ? '.[contenthash:8]' : ''}.${extension}`;

/** Names, splits, maps and minifies the scripts for a browser. */
export function setOutput({ config, mode }: Neutrino, options: WebOptions): void {
  const { publicPath = '/', devtool = {}, minify = {} } = options;
  const production = mode === 'production';
  const byMode: Record<string, string | false | undefined> =
    typeof devtool === 'object' ? { ...DEVTOOLS, ...devtool } : { [mode]: devtool };

  config.target('web');
  if (byMode[mode] !== undefined) config.devtool(byMode[mode]);
  config.output.publicPath(publicPath).filename(assetName(mode, 'js'));
  // Packages that also run in Node name these on paths that a browser never takes.
  config.resolve.fallback.set('fs', false).set('tls', false);
  config.optimization
    .minimize(typeof minify === 'boolean' ? minify : (minify.source ?? production))
    .runtimeChunk('single')
    .splitChunks({ chunks: 'all', maxInitialRequests: production ? 5 : Infinity, name: false });
}
