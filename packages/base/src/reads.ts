import type { Translation } from '@neutrino-kit/core';

/** Has webpack read files on its own thread, unless the config asks for asynchronous calls. */
export const translateReads: Translation = (config, { bundler }) => {
  if (bundler !== 'webpack' || config.resolve.get('useSyncFileSystemCalls') === false) return;
  config
    .plugin('sync-reads')
    .use(`${require.resolve('./runtime/sync-reads-plugin')}#SyncReadsPlugin`);
};
