import type Config from '@neutrino-kit/chain';
import type { Neutrino, Translation } from '@neutrino-kit/core';
import { allRules } from '../chain';
import { retireHotLoader } from './hot-loader';
import { moderniseLoaders } from './loaders';
import { modernisePlugins } from './plugins';
import { moderniseSettings, type Place, type Settings } from './rows';
import { OLDER_SETTINGS } from './table';

interface Section {
  entries(): object | undefined;
  has(key: string): boolean;
  get(key: string): unknown;
  set(key: string, value: unknown): unknown;
  delete(key: string): unknown;
}

function moderniseSection(
  section: Section,
  place: Place,
  config: Config,
  neutrino: Neutrino,
): void {
  const given: Settings = { ...section.entries() };
  // A key whose value is a chain of its own is not among the entries.
  for (const key of place.rows.flatMap(({ keys }) => (typeof keys === 'function' ? [] : keys)))
    if (section.has(key)) given[key] = section.get(key);
  const modern = moderniseSettings(place, given, neutrino, { config });
  for (const key of Object.keys(given)) if (!(key in modern)) section.delete(key);
  for (const [key, value] of Object.entries(modern))
    if (value !== given[key]) section.set(key, value);
}

/** Respells what was written for webpack 4 and the tools of its time. */
export const translateOlderSettings: Translation = (config, { neutrino }) => {
  const { webpack, rule } = OLDER_SETTINGS;
  moderniseSection(config as Section, webpack, config, neutrino);
  for (const [key, place] of Object.entries(webpack.within ?? {})) {
    const section = Reflect.get(config, key) as Partial<Section>;
    if (section.entries) moderniseSection(section as Section, place as Place, config, neutrino);
  }
  for (const item of allRules(config)) moderniseSection(item as Section, rule, config, neutrino);
  retireHotLoader(config, neutrino);
  moderniseLoaders(config, neutrino);
  modernisePlugins(config, neutrino);
};
