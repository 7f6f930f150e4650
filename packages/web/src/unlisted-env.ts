import { pluginOf, webpackPlugin } from '@neutrino-kit/base';
import type { Plugin } from '@neutrino-kit/chain';
import type { Translation } from '@neutrino-kit/core';

function mayDefineProcess(plugin: Plugin): boolean {
  const given = plugin.get('plugin');
  const name = pluginOf(plugin) ?? (typeof given === 'function' ? given : given?.constructor)?.name;
  return (
    /define|provide|dotenv|polyfill/i.test(name ?? '') &&
    (!pluginOf(plugin)?.startsWith('webpack#') ||
      Object.keys(plugin.get('args')?.[0] ?? {}).some((key) => /^process(\.env)?$/.test(key)))
  );
}

/** A browser has no `process`. A variable that `env` does not list reads as undefined, and does not throw. */
export const translateUnlistedEnv: Translation = (config) => {
  const [target] = [config.get('target')].flat();
  if (target !== 'web' || config.plugins.values().some(mayDefineProcess)) return;
  config.plugin('unlisted-env').use(webpackPlugin('DefinePlugin'), [{ 'process.env': '({})' }]);
};
