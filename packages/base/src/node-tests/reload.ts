import { ConfigurationError, loadProject } from '@neutrino-kit/core';
import { createJiti } from 'jiti';
import { recall, remember, type Origin } from './origin';
import type { Settings } from '../runtime/test-settings';
import { settingsOf } from './settings';

async function evaluate(origin: Origin): Promise<void> {
  const { file, caller, mode, target } = origin;
  if (file) {
    const [neutrino] = (await loadProject(file, { mode, target })).targets;
    // The main process has given the warnings.
    neutrino.warn = () => {};
    remember(origin, settingsOf(neutrino));
  } else if (caller) {
    // The config is a value in the runner's own config file, which calls the adapter.
    const config = await createJiti(caller).import(caller, { default: true });
    if (typeof config === 'function') await config();
  }
}

/** The settings of an origin. A process that was only sent JSON evaluates the config again. */
export async function reload(origin: Origin): Promise<Settings> {
  if (!recall(origin)) await evaluate(origin);
  const settings = recall(origin);
  if (settings) return settings;
  throw new ConfigurationError(
    "The compiler's options hold a function, which a test worker gets by loading the config again, " +
      `but loading ${origin.caller ?? 'it'} gives no config. Move the config to .neutrinorc.js, or name the plugin by its path.`,
  );
}
