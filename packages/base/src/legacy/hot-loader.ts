import type Config from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { allRules, loaderOf } from '../chain';
import { moderniseSettings } from './rows';
import { OLDER_SETTINGS } from './table';

export const HOT_LOADER = 'react-hot-loader';

/** Whether Fast Refresh does react-hot-loader's work here. */
export const replacesHotLoader = (neutrino: Neutrino): boolean =>
  neutrino.hasPreset('@neutrino-kit/react');

/** Takes react-hot-loader out of the build. Sources that import it get a pass-through. */
export function retireHotLoader(config: Config, neutrino: Neutrino): void {
  if (!replacesHotLoader(neutrino) || neutrino.getDependencyVersion(HOT_LOADER) === false) return;
  moderniseSettings(OLDER_SETTINGS.hotLoader, { [HOT_LOADER]: true }, neutrino);

  const { alias } = config.resolve;
  const passThrough = require.resolve('../runtime/hot-loader.js');
  for (const path of ['', '/root', '/patch']) alias.set(`${HOT_LOADER}${path}$`, passThrough);
  if (String(alias.get('react-dom')).includes('@hot-loader')) alias.delete('react-dom');
  for (const rule of allRules(config)) {
    for (const use of rule.uses.values())
      if (loaderOf(use) === HOT_LOADER) rule.uses.delete(use.name);
  }
}
