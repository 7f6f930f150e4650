import type { Translation } from '@neutrino-kit/core';

/**
 * Rspack's watcher in JavaScript goes over every file after each build, while the page waits for
 * its update. The native one has no polling, so it stands in only where nobody tuned the watching.
 */
export const translateWatching: Translation = (config, { neutrino }) => {
  const isTuned =
    config.has('watchOptions') ||
    config.experiments.has('nativeWatcher') ||
    Boolean(process.env.WATCHPACK_POLLING);
  if (neutrino.mode !== 'development' || isTuned) return;
  config.watchOptions({ aggregateTimeout: 0 }).experiments.set('nativeWatcher', true);
};
