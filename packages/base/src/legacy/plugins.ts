import { isPlainObject, type Config, type Plugin } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { pluginOf } from '../chain';
import { isNewEnough } from './loaders';
import { moderniseSettings, type Settings } from './rows';
import { OLDER_SETTINGS } from './table';
import { asObject } from './table/copy';

const COPY_PLUGIN = 'copy-webpack-plugin';
const EXTRACT_PLUGIN = 'mini-css-extract-plugin';

/** The class of one of webpack's own plugins or of one given as a value; else the package. */
function nameOf(plugin: Plugin): string {
  const given: unknown = plugin.get('plugin');
  if (typeof given === 'function') return given.name;
  if (typeof given !== 'string') return (Object(given) as object).constructor?.name ?? '';
  const name = pluginOf(plugin) ?? '';
  return /^webpack(#|$)/.test(name) ? (/(\w+)(\.js)?$/.exec(given)?.[1] ?? name) : name;
}

function moderniseCopy(plugin: Plugin, neutrino: Neutrino): void {
  const [first, second = {}] = plugin.get('args') ?? [];
  const { patterns, options = {} } = (
    Array.isArray(first) ? { patterns: first, options: second } : Object(first)
  ) as Settings;
  if (!Array.isArray(patterns)) return;
  const given = { patterns: patterns.map(asObject), options };
  const modern = moderniseSettings(OLDER_SETTINGS.copy, given, neutrino);
  // copy() keeps the two arguments until its own translation.
  const isOurs = pluginOf(plugin) && neutrino.hasPreset('@neutrino-kit/base/copy');
  if (!isOurs) plugin.tap(() => [modern]);
  else if (modern !== given) plugin.tap(() => [modern.patterns, modern.options]);
}

/** Respells plugins' arguments, and removes the plugins that webpack 5 does without. */
export function modernisePlugins(config: Config, neutrino: Neutrino): void {
  const { root } = neutrino.options;
  for (const collection of [config.plugins, config.optimization.minimizers]) {
    for (const plugin of collection.values() as Plugin[]) {
      const name = nameOf(plugin);
      const args = plugin.get('args') ?? [];
      const requestOr = (fallback: string): string =>
        pluginOf(plugin) ? (plugin.get('plugin') as string) : fallback;

      if (name === COPY_PLUGIN || name === 'CopyPlugin') {
        if (isNewEnough(OLDER_SETTINGS.copy, requestOr(COPY_PLUGIN), root))
          moderniseCopy(plugin, neutrino);
      } else if (name === EXTRACT_PLUGIN || name === 'MiniCssExtractPlugin') {
        const place = OLDER_SETTINGS.extractPlugin;
        if (isPlainObject(args[0]) && isNewEnough(place, requestOr(EXTRACT_PLUGIN), root))
          plugin.set('args', [moderniseSettings(place, args[0], neutrino)]);
      } else {
        const modern = moderniseSettings(OLDER_SETTINGS.plugins, { [name]: args }, neutrino, {
          config,
        });
        if (!Object.hasOwn(modern, name)) collection.delete(plugin.name);
        else if (modern[name] !== args) plugin.set('args', modern[name] as unknown[]);
      }
    }
  }
}
