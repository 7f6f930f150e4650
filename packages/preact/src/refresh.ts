import { IDS, webpackPlugin } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';
import { packageDir } from '@neutrino-kit/core/packages';
import { dirname } from 'node:path';

const ID = 'preact-refresh';

/** Connects each compiled module to Prefresh, which swaps components and keeps their state. */
export function addRefresh({ config, options }: Neutrino): void {
  config.module
    .rule(IDS.compileRule)
    .use(ID)
    .loader(require.resolve('./runtime/refresh-loader'))
    .before(IDS.babelUse);
  config
    .plugin(ID)
    .use(webpackPlugin('ProvidePlugin'), [
      { __preact_refresh__: require.resolve('./runtime/refresh-client') },
    ]);

  // Prefresh must hook into the app's Preact, also where a monorepo has hoisted another.
  const preact = !process.versions.pnp && packageDir(options.root, 'preact');
  if (preact)
    config.module
      .rule(ID)
      .test(/[\\/]@prefresh[\\/]core[\\/]/)
      .resolve.modules.add(dirname(preact));
}
