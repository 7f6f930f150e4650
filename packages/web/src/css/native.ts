import { allRules, loaderOf, matchesCondition, pluginOf, webpackPlugin } from '@neutrino-kit/base';
import type Config from '@neutrino-kit/chain';
import type { Rule } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { media } from '@neutrino-kit/core/extensions';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { pagePlugins } from '../html/translate';
import { isRelative } from '../serving';
import { fileNames, useOf } from './loaders';
import type { StyleOptions } from './options';

function isUntouched(branch: Rule, first: [loader: string, options: object]): boolean {
  const css = { importLoaders: 0, ...(branch.name === 'modules' && { modules: true }) };
  const uses = branch.uses.values().map((use) => [loaderOf(use), use.get('options') ?? {}]);
  return (
    ['modules', 'normal'].includes(branch.name) &&
    isDeepStrictEqual(Object.keys(branch.entries() ?? {}), ['test']) &&
    isDeepStrictEqual(uses, [first, ['css-loader', css]])
  );
}

/** Whether the rule is as the preset left it, so that the bundler's own CSS support does the same. */
export function canBeNative(
  config: Config,
  rule: Rule,
  { mode, options }: Neutrino,
  { extract }: StyleOptions,
): boolean {
  const branches: Rule[] = rule.oneOfs.values();
  const rivals = allRules(config).filter(
    (other) =>
      !branches.includes(other) &&
      (useOf(other, 'css-loader') ||
        useOf(other, 'mini-css-extract-plugin') ||
        (other.has('test') && matchesCondition(other.get('test'), join(options.source, 'a.css')))),
  );
  if (rivals.length > 0 || config.experiments.has('css')) return false;
  if (isRelative(config.output.get('publicPath'))) return false;

  if (config.plugins.has('extract')) {
    return (
      pluginOf(config.plugins.get('extract')) === 'mini-css-extract-plugin' &&
      Object.entries(fileNames(config)).every(
        ([key, value]) => /^(chunkF|f)ilename$/.test(key) && typeof value === 'string',
      ) &&
      branches.every((branch) =>
        isUntouched(branch, ['mini-css-extract-plugin', { esModule: true }]),
      )
    );
  }
  // Native styles are files, so they stand in for style-loader only where our pages link them.
  const pages = pagePlugins(config);
  return (
    mode === 'development' &&
    (typeof extract === 'object' ? extract.enabled : extract) === undefined &&
    pages.length > 0 &&
    pages.every(({ options: page }) => page.inject !== false) &&
    branches.every((branch) => isUntouched(branch, ['style-loader', {}]))
  );
}

// As css-loader has it: a default export, and only classes, ids and keyframes are local.
const MODULE_PARSER = {
  namedExports: false,
  container: false,
  customIdents: false,
  dashedIdents: false,
  function: false,
  grid: false,
};

/** Swaps the rule's loaders for the bundler's own CSS support. Preprocessors stay. */
export function makeNative(config: Config, rule: Rule, bundler: string): void {
  const { filename = 'assets/[name].css', chunkFilename } = fileNames(config);
  const modulesTests = [];
  config.plugins.delete('extract');

  for (const branch of rule.oneOfs.values()) {
    const css = useOf(branch, 'css-loader');
    if (!css) continue;
    const { modules } = css.get('options') as { modules?: boolean };
    for (const id of ['extract', 'style', css.name]) branch.uses.delete(id);
    branch.uses.get('postcss')?.first();
    if (modules) {
      branch.type('css/module').parser({ ...MODULE_PARSER });
      modulesTests.push(branch.get('test'));
    } else branch.type('css').parser({ namedExports: false });
  }

  // What a module imports or composes from is a module too, whatever its name.
  const [normal, modules] = ['normal', 'modules'].map((id) => rule.oneOfs.get(id));
  if (normal && modules) {
    const imported = rule.oneOf('imported').before('normal');
    imported.merge({ ...modules.entries(), test: normal.get('test'), issuer: modulesTests });
    for (const use of normal.uses.values()) imported.use(use.name).merge(use.entries() ?? {});
  }

  if (!config.output.has('cssFilename')) config.output.cssFilename(filename);
  if (!config.output.has('cssChunkFilename'))
    config.output.cssChunkFilename(
      chunkFilename ??
        (/\[(name|id|\w*hash)/.test(filename) ? filename : filename.replace(/[^/]*$/, '[id].$&')),
    );
  if (bundler === 'webpack') {
    config.experiments.set('css', true);
    if (config.get('mode') === 'production' && !config.get('devtool'))
      config
        .plugin('unused-maps')
        .use(`${require.resolve('../runtime/unused-maps-plugin')}#UnusedMapsPlugin`);
  }
  // css-loader reads `~name` as a package.
  for (const dependency of ['css-import', 'url'])
    config.resolve.merge({ byDependency: { [dependency]: { fallback: { '~*': '*' } } } });
  // A URL that starts with a slash is the server's business.
  config
    .plugin('server-urls')
    .use(webpackPlugin('ExternalsPlugin'), [
      'asset',
      new RegExp(`^/(?!/|.*/node_modules/).*\\.(?:cur|${media.join('|')})(?:[?#].*)?$`, 'i'),
    ]);
}
