import type { Translation } from '@neutrino-kit/core';

/** Names that gzip better in production: short module ids, and one hash for all classes of a file. */
export const translateNames: Translation = (config) => {
  if ((config.get('mode') ?? 'production') !== 'production') return;
  const { optimization, module } = config;
  if (!optimization.has('moduleIds')) optimization.set('moduleIds', 'compact-hashed' as never);
  const given = module.generator.get('css/module') as object | undefined;
  module.generator.set('css/module', { localIdentName: '[local]-[hash]', ...given });
};
