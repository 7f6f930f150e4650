import {
  definePreset,
  type Neutrino,
  type Preset,
  type Stage,
  type ToolConfig,
  type Translation,
} from '@neutrino-kit/core';
import { translateCache } from './cache';
import { translateLoaders } from './loaders';
import { translateNames } from './names';
import { translatePlugins } from './plugins';
import { translateSettings } from './settings';
import { translateWatching } from './watching';

export { WEBPACK_TO_RSPACK } from './table';

function translate(neutrino: Neutrino, name: string, stage: Stage, rewrite: Translation): void {
  neutrino.translate(`rspack-${name}`, stage, (config, context) => {
    if (context.bundler === 'rspack') rewrite(config, context);
  });
}

/** Adds the adapter `neutrino().rspack()`, and makes the `neutrino` command bundle with Rspack. */
const rspack: Preset<Record<string, never>> = definePreset<Record<string, never>>({
  name: '@neutrino-kit/rspack',
  schema: {},
  setup(_, neutrino) {
    // Each is called through a function, so that its module loads only for this adapter.
    translate(neutrino, 'loaders', 'bundler', (...args) => translateLoaders(...args));
    translate(neutrino, 'names', 'bundler', (...args) => translateNames(...args));
    translate(neutrino, 'plugins', 'bundler', (...args) => translatePlugins(...args));
    translate(neutrino, 'settings', 'bundler', (...args) => translateSettings(...args));
    translate(neutrino, 'watching', 'bundler', (...args) => translateWatching(...args));
    translate(neutrino, 'cache', 'finish', (...args) => translateCache(...args));
    neutrino.register('rspack', (api) => api.translated('rspack').toConfig() as ToolConfig);
  },
});

export default rspack;
