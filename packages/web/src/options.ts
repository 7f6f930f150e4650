import { baseSchema, type BaseOptions } from '@neutrino-kit/base';
import type { Schema } from '@neutrino-kit/core';
import { styleSchema, type StyleOptions } from './css/options';
import type { DevServerOptions } from './dev-server';
import type { FontOptions } from './font-loader';
import type { HtmlOptions } from './html-template';
import type { ImageOptions } from './image-loader';

type Devtool = string | false;

/** Options of `web()`, and of the presets that are built on it. */
export interface WebOptions extends BaseOptions {
  /** The URL that the output is served under. @default '/' */
  publicPath?: string;
  /** Hot updates under the dev server. @default true */
  hot?: boolean;
  /** Options of `htmlTemplate()` for every page; `false` makes no pages. @default {} */
  html?: HtmlOptions | boolean;
  /** webpack's `devtool`: one value, or one for each mode. @default { development: 'eval-cheap-module-source-map', test: 'source-map' } */
  devtool?: Devtool | Record<string, Devtool | undefined>;
  /** Options of `devServer()`. @default {} */
  devServer?: DevServerOptions | boolean;
  /** Options of `styleLoader()`; `false` omits the rule. @default {} */
  style?: StyleOptions | boolean;
  /** Options of `fontLoader()`; `false` omits the rule. @default {} */
  font?: FontOptions | boolean;
  /** Options of `imageLoader()`; `false` omits the rule. @default {} */
  image?: ImageOptions | boolean;
  /** Whether to minify scripts and styles. `{ source }` decides for scripts alone. @default true in production */
  minify?: boolean | { source?: boolean };
}

/** The shapes of `WebOptions`, for the schema of a preset that is built on `web()`. */
export const webSchema: Schema<WebOptions> = {
  ...baseSchema,
  publicPath: 'string',
  hot: 'boolean',
  html: ['object', 'boolean', { enum: [null] }],
  devtool: ['string', 'false', 'object'],
  devServer: ['object', 'boolean'],
  style: [{ keys: styleSchema }, 'boolean', { enum: [null] }],
  font: ['object', 'boolean', { enum: [null] }],
  image: ['object', 'boolean', { enum: [null] }],
  minify: [
    'boolean',
    {
      keys: {
        source: 'boolean',
        babel: { removed: 'Use minify.source.' },
        image: { removed: 'Add a plugin such as image-minimizer-webpack-plugin.' },
        style: {
          removed:
            "Styles are minified in production. To stop that, call neutrino.config.plugins.delete('optimize-css').",
        },
      },
    },
  ],
  hotEntries: { removed: "Add them with neutrino.config.entry('index').prepend(file)." },
  manifest: { removed: 'Add a plugin such as webpack-manifest-plugin.' },
};
