import { pluginOf } from '@neutrino-kit/base';
import type { Plugin } from '@neutrino-kit/chain';
import { packageName } from '@neutrino-kit/core/packages';

const WEBPACK_FILE = /(?:^|[\\/])webpack[\\/]lib[\\/]([^#]+?)(?:\.js)?$/;

// `webpack/lib/optimize/LimitChunkCountPlugin` is `webpack#optimize.LimitChunkCountPlugin`.
function webpackExport(file: string): string | undefined {
  const path = WEBPACK_FILE.exec(file)?.[1];
  return path?.endsWith('Plugin') ? `webpack#${path.replace(/[\\/]/g, '.')}` : undefined;
}

/** Where a plugin is from, as the table names it, whether it is given by path, class or instance. */
export function originOf(plugin: Plugin): string | undefined {
  const given = plugin.get('plugin');
  if (typeof given === 'string') return webpackExport(given) ?? pluginOf(plugin);
  const maker = typeof given === 'function' ? given : Object(given).constructor;
  // Whoever holds a class has loaded its module.
  const file = Object.keys(require.cache).find((id) => require.cache[id]?.exports === maker);
  return file && (webpackExport(file) ?? packageName(file));
}
