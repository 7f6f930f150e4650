import { isPlainObject, type Config, type Rule, type Use } from '@neutrino-kit/chain';
import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { installCommand, installedVersion, packageName } from '@neutrino-kit/core/packages';
import { dirname, isAbsolute } from 'node:path';
import { allRules } from '../chain';
import { assetRule } from './assets';
import { moderniseSettings, type Place, type Settings } from './rows';
import { OLDER_SETTINGS } from './table';

/** Whether the copy of a tool that will run is too new for the old settings. */
export function isNewEnough({ since = 0 }: Place, request: string, root: string): boolean {
  const from = isAbsolute(request) ? dirname(request) : root;
  const version = installedVersion(from, packageName(request) ?? request);
  return version === undefined || parseInt(version, 10) >= since;
}

function queryOptions(query: string): Settings {
  const pairs = [...new URLSearchParams(query)].map(([key, value]) => [
    key,
    ['', 'true', 'false'].includes(value) ? value !== 'false' : value,
  ]);
  return Object.fromEntries(pairs) as Settings;
}

/** A loader's package and options; the request may hold the options as a query. */
function read(
  holder: Rule | Use,
): { request: string; name: string; options: Settings } | undefined {
  const loader: unknown = holder.get('loader');
  if (typeof loader !== 'string') return undefined;
  const [request, query = ''] = loader.split(/\?(.*)/s);
  const given: unknown = holder.get('options') ?? query;
  if (typeof given === 'string' && given.startsWith('{')) return undefined;
  const options = typeof given === 'string' ? queryOptions(given) : given;
  const name = packageName(request);
  return name && isPlainObject(options) ? { request, name, options } : undefined;
}

function moderniseLoader(rule: Rule, holder: Rule | Use, config: Config, neutrino: Neutrino): void {
  const { request, name, options } = read(holder) ?? {};
  if (!request || !name || !options) return;
  const { root } = neutrino.options;

  if (Object.hasOwn(OLDER_SETTINGS.loaderOptions, name)) {
    const place = OLDER_SETTINGS.loaderOptions[name];
    // Neutrino 9 projects named its loaders without declaring them.
    const old = request === name && neutrino.getDependencyVersion(name) === false;
    if (Object.keys(options).length === 0 || !isNewEnough(place, request, root)) return;
    const modern = moderniseSettings(place, options, neutrino, { config, old });
    if (modern !== options) (holder as Use).loader(request).options(modern);
    return;
  }

  if (/^(raw|url|file)-loader$/.test(name)) {
    // An asset module can stand only for the loader that runs last.
    const isLast = holder === rule || (!rule.has('loader') && rule.uses.values()[0] === holder);
    const asset = isLast ? assetRule(name, options) : undefined;
    if (!asset) {
      if (isAbsolute(request) || installedVersion(root, name)) return;
      throw new ConfigurationError(
        `The rule "${rule.names.join('.')}" uses ${name} in a way that asset modules cannot stand in for, ` +
          `and Neutrino no longer brings that loader. Run: ${installCommand(root, [name])}`,
      );
    }
    rule.merge(asset);
  }
  if (name in moderniseSettings(OLDER_SETTINGS.loaders, { [name]: options }, neutrino)) return;
  if (holder === rule) rule.delete('loader').delete('options');
  else rule.uses.delete(holder.name);
}

/** Respells each loader's options, and replaces the loaders that webpack 5 has built in. */
export function moderniseLoaders(config: Config, neutrino: Neutrino): void {
  for (const rule of allRules(config)) {
    for (const holder of [rule, ...rule.uses.values()])
      moderniseLoader(rule, holder, config, neutrino);
  }
}
