import type Config from '@neutrino-kit/chain';
import { isPlainObject } from '@neutrino-kit/chain';
import type { Neutrino, Translation } from '@neutrino-kit/core';
import { CORE, locate } from './locate';
import { WEBPACK_TO_RSPACK } from './table';

interface Section {
  get(key: string): unknown;
  set(key: string, value: unknown): unknown;
  delete(key: string): unknown;
}

/** The part of the chain that holds a dotted path, and the keys from there on. */
function find(config: Config, path: string): [section: Section, key: string, inner?: string] {
  const keys = path.split('.');
  const section = keys.length > 1 ? Reflect.get(config, keys.shift() as string) : config;
  return [section as Section, keys[0], keys[1]];
}

function moveSettings(config: Config): void {
  const library: unknown = config.output.get('library');
  if (library && !isPlainObject(library)) config.output.set('library', { name: library } as never);

  for (const [from, to] of Object.entries(WEBPACK_TO_RSPACK.settings)) {
    const [source, key] = find(config, from);
    const value = source.get(key);
    if (value === undefined) continue;
    source.delete(key);
    if (to === null) continue;
    const [section, outer, inner] = find(config, to);
    section.set(outer, inner ? { ...(section.get(outer) as object), [inner]: value } : value);
  }

  // webpack's default type.
  const folded = config.output.get('library') as object | undefined;
  if (folded)
    config.output.set('library', {
      type: config.output.get('module') ? 'module' : 'var',
      ...folded,
    });
}

// A missing export is a warning to webpack, outside strict ES modules; Rspack would fail the build.
function tolerateMissingExports({ module }: Config): void {
  const exportsPresence = module.get('strictExportPresence') ? 'error' : 'auto';
  const given = module.parser.get('javascript') as object | undefined;
  module.delete('strictExportPresence').parser.set('javascript', { exportsPresence, ...given });
}

function swapHotClients(config: Config, neutrino: Neutrino): void {
  for (const entry of config.entryPoints.values()) {
    const requests = entry.values().map((request) => {
      const [, client, query = ''] =
        /(?:^|[\\/])webpack[\\/]hot[\\/]([\w-]+)(?:\.js)?(\?.*)?$/.exec(String(request)) ?? [];
      return client ? locate(neutrino, `${CORE}/hot/${client}`) + query : request;
    });
    entry.clear().merge(requests);
  }
}

function translateClean(config: Config, neutrino: Neutrino): void {
  const { dry, keep } = Object(config.output.get('clean')) as { dry?: boolean; keep?: unknown };
  if (dry || keep) config.output.delete('clean');
  // Rspack would take a dry run for a real one.
  if (dry)
    neutrino.warn('Rspack cannot list what cleaning would remove, so clean.dry turns it off.');
  else if (keep)
    config
      .plugin('clean-keep')
      .use(`${require.resolve('./runtime/clean-plugin')}#CleanPlugin`, [keep]);
}

/** Respells the settings that Rspack keeps elsewhere, and names those that it lacks. */
export const translateSettings: Translation = (config, { neutrino }) => {
  moveSettings(config);
  tolerateMissingExports(config);
  swapHotClients(config, neutrino);
  translateClean(config, neutrino);
  // The same maps. `eval` spares webpack work on a rebuild; under Rspack it only slows the page.
  if (config.get('devtool') === 'eval-cheap-module-source-map' && !config.devServer.isEmpty())
    config.devtool('cheap-module-source-map');

  for (const path of WEBPACK_TO_RSPACK.missing) {
    const [section, key] = find(config, path);
    if (section.get(key))
      neutrino.warn(
        `Rspack has no setting ${path}, so it has no effect. Remove it, or remove rspack().`,
      );
  }
};
