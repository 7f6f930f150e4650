import { pluginOf } from '@neutrino-kit/base';
import type { Plugin } from '@neutrino-kit/chain';
import { packageName } from '@neutrino-kit/core/packages';
import { WEBPACK_TO_RSPACK } from './table';

const WEBPACK_FILE = /(?:^|[\\/])webpack[\\/]lib[\\/](?:\w+[\\/])*(\w+Plugin)(?:\.js)?$/;

// A file's folder says nothing of its export: lib/define/DefinePlugin.js is `DefinePlugin`.
function webpackExport(file: string): string | undefined {
  const name = WEBPACK_FILE.exec(file)?.[1];
  if (!name) return undefined;
  const listed = Object.keys(WEBPACK_TO_RSPACK.plugins).find((key) => key.endsWith(`.${name}`));
  return listed ?? `webpack#${name}`;
}

/** Where a plugin is from, as the table names it, whether it is given by path, class or instance. */
export function originOf(plugin: Plugin): string | undefined {
  const given = plugin.get('plugin');
  if (typeof given === 'string') return webpackExport(given) ?? pluginOf(plugin);
  const maker = typeof given === 'function' ? given : Object(given).constructor;
  // Whoever holds a class has loaded its module.
  const files = Object.keys(require.cache).filter((id) => require.cache[id]?.exports === maker);
  return files.map(webpackExport).find(Boolean) ?? (files[0] && packageName(files[0]));
}
