import { newRule, usesOf } from '@neutrino-kit/base';
import { definePreset, type Preset, type Translation } from '@neutrino-kit/core';

/** Options of `htmlLoader()`. Any other key goes to html-loader. */
export interface HtmlLoaderOptions {
  /** The attributes that name files to bundle, as `tag:attribute`. A list replaces the default. @default ['img:src', 'link:href'] */
  attrs?: string[] | false;
  [option: string]: unknown;
}

// A URL that starts with a slash is the server's business.
const isBundled = (_attribute: string, url: string): boolean => !url.startsWith('/');

/** html-loader calls them `sources`. */
const translateAttrs: Translation = (config) => {
  for (const use of usesOf(config, 'html-loader')) {
    const { attrs, ...options } = (use.get('options') ?? {}) as HtmlLoaderOptions;
    if (attrs === undefined) continue;
    const list = (attrs || []).map((attr) => {
      const [, tag, attribute] = /^(?:([^:]*):)?(.*)$/s.exec(attr) as string[];
      return { ...(tag && { tag }), attribute, type: /srcset$/.test(attribute) ? 'srcset' : 'src' };
    });
    use.options({ sources: list.length > 0 && { list, urlFilter: isBundled }, ...options });
  }
};

const name = '@neutrino-kit/web/html-loader';

/** Lets code import an HTML file as a string, and bundles the files that it names. */
const htmlLoader: Preset<HtmlLoaderOptions> = definePreset<HtmlLoaderOptions>({
  name,
  repeatable: true,
  open: true,
  schema: { attrs: [{ items: 'string' }, 'false'] },
  defaults: { attrs: ['img:src', 'link:href'] },
  setup(options, neutrino) {
    newRule(neutrino, name, 'html')
      .test(/\.html$/)
      .use('html')
      .loader(require.resolve('html-loader'))
      .options(options);
    neutrino.translate('html-sources', 'optimise', translateAttrs);
  },
});

export default htmlLoader;
