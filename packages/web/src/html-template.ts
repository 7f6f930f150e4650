import { ConfigurationError, definePreset, type Preset } from '@neutrino-kit/core';
import { translatePages } from './html/translate';

/** Options of `htmlTemplate()`. Any other key goes to html-webpack-plugin. */
export interface HtmlOptions {
  /** The plugin's id. @default 'html', or 'html-<main>' under web() */
  pluginId?: string;
  /** The page's title, as text. @default 'Webpack App' */
  title?: string;
  /** The page's language. @default 'en' */
  lang?: string;
  /** The id of the empty element to render into; `false` omits it. @default 'root' */
  appMountId?: string | false;
  /** Meta tags, merged over the default: a name with its content, or with all attributes. `false` omits one. @default { viewport: 'width=device-width, initial-scale=1' } */
  meta?: Record<string, string | false | Record<string, string | boolean>> | false;
  /** Your own HTML or EJS file, relative to the root. @default none */
  template?: string;
  /** An icon to copy and link, relative to the root. @default none */
  favicon?: string | false;
  /** The page's file name. @default 'index.html', or '<main>.html' under web() */
  filename?: string | ((main: string) => string);
  /** The entries to load. Under web(), a list is appended to the page's own main. @default all */
  chunks?: string[] | 'all';
  [option: string]: unknown;
}

const name = '@neutrino-kit/web/html-template';

/** Emits a page that loads the build. */
const htmlTemplate: Preset<HtmlOptions> = definePreset<
  HtmlOptions,
  Pick<HtmlOptions, 'appMountId' | 'lang' | 'meta'>
>({
  name,
  repeatable: true,
  open: true,
  schema: {
    pluginId: 'string',
    title: 'string',
    lang: 'string',
    appMountId: ['string', 'false'],
    meta: ['object', 'array', 'false'],
    template: 'string',
    favicon: ['string', 'false'],
    filename: ['string', 'function'],
    chunks: [{ items: 'string' }, { enum: ['all'] }],
  },
  defaults: {
    appMountId: 'root',
    lang: 'en',
    meta: { viewport: 'width=device-width, initial-scale=1' },
  },
  setup({ pluginId = 'html', ...options }, neutrino) {
    if (options.links && !options.template && !options.templateContent) {
      throw new ConfigurationError(
        `${name}: the default page has no "links". Import the files from your code, or name a "template" that links them.`,
      );
    }
    neutrino.config.plugin(pluginId).use(require.resolve('html-webpack-plugin'), [options]);
    neutrino.translate('pages', 'optimise', (...args) => translatePages(...args));
  },
});

export default htmlTemplate;
