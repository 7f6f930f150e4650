import type { Translation } from '@neutrino-kit/core';
import { resolve } from 'node:path';
import type { FileCacheOptions } from 'webpack';

/** Respells webpack's filesystem cache, the kit's or the user's, as Rspack's persistent one. */
export const translateCache: Translation = (config, { neutrino }) => {
  const cache = Object(config.get('cache')) as FileCacheOptions;
  if (cache.type !== 'filesystem') return;
  const { name, version, readonly, cacheDirectory, cacheLocation, buildDependencies = {} } = cache;
  const { root } = neutrino.options;
  config.set('cache', {
    type: 'persistent',
    ...(name && { name }),
    ...(version && { version }),
    ...(readonly && { readonly }),
    buildDependencies: Object.values(buildDependencies).flat(),
    storage: {
      type: 'filesystem',
      ...(cacheDirectory && { directory: resolve(root, cacheDirectory) }),
      ...(cacheLocation && { location: resolve(root, cacheLocation) }),
    },
  } as never);
  // The new engine saves far quicker. Generated code and loaders' results cost a cold build more to
  // save than they give a warm one, and the latter would be shared by all modes, past the guard.
  if (!config.experiments.has('newCache'))
    config.experiments.set('newCache', { codeGeneration: false, loader: false });
  config
    .plugin('cache-guard')
    .use(`${require.resolve('./runtime/cache-guard-plugin')}#CacheGuardPlugin`);
};
