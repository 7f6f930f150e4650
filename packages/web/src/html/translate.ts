import { assertOutsideOutput, pluginOf, usesOf } from '@neutrino-kit/base';
import type Config from '@neutrino-kit/chain';
import type { Plugin } from '@neutrino-kit/chain';
import type { Neutrino, Translation } from '@neutrino-kit/core';
import { readTextFile } from '@neutrino-kit/core/files';
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { HtmlOptions } from '../html-template';
import { escaped, metaTags, renderPage, text } from './render';

/** The plugins that emit pages, with their options. */
export const pagePlugins = (config: Config): { plugin: Plugin; options: HtmlOptions }[] =>
  config.plugins
    .values()
    .filter((plugin) => pluginOf(plugin) === 'html-webpack-plugin')
    .map((plugin) => ({ plugin, options: (plugin.get('args')?.[0] ?? {}) as HtmlOptions }));

function withTemplate(config: Config, neutrino: Neutrino, options: HtmlOptions): HtmlOptions {
  let source = '';
  if (options.template) {
    const file = resolve(
      config.get('context') ?? neutrino.options.root,
      options.template.replace(/^.*!|\?.*$/gs, ''),
    );
    assertOutsideOutput(config, neutrino, 'the template', file);
    source = existsSync(file) ? (readTextFile(file)?.text ?? '') : '';
    // html-loader would keep the plugin from filling in the tags.
    if (source.includes('<%'))
      for (const use of usesOf(config, 'html-loader')) use.end().exclude.add(realpathSync(file));
  }
  // The plugin escapes nothing, and neither does `<%= %>`.
  const printed = (key: string): boolean =>
    typeof options.templateContent === 'function' ||
    new RegExp(`<%=[^%]*\\boptions\\.${key}\\b`).test(source);
  const texts = ['title', 'lang', 'appMountId'].filter((key) => options[key] && printed(key));
  const meta = metaTags(options.meta).map(([key, attributes]) => [key, escaped(attributes)]);
  return {
    ...options,
    ...Object.fromEntries(texts.map((key) => [key, text(options[key])])),
    meta: Object.fromEntries(meta),
  };
}

/** Gives each page its markup, in which the user's text stays text. */
export const translatePages: Translation = (config, { neutrino }) => {
  for (const { plugin, options } of pagePlugins(config)) {
    const { favicon, template, templateContent } = options;
    if (favicon)
      assertOutsideOutput(config, neutrino, 'the favicon', resolve(neutrino.options.root, favicon));
    if (template || templateContent) {
      plugin.tap(() => [withTemplate(config, neutrino, options)]);
      continue;
    }
    // Markup that is ready spares the build a child compilation and an HTML minifier.
    const { title: _t, lang: _l, meta: _m, appMountId: _a, ...rest } = options;
    plugin.tap(() => [{ minify: false, ...rest, templateContent: renderPage(options) }]);
  }
};
