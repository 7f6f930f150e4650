import { IDS, webpackPlugin } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';

const ID = 'preact-refresh';

/** Connects each compiled module to Prefresh, which swaps components and keeps their state. */
export function addRefresh({ config }: Neutrino): void {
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
}
