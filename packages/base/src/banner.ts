import { definePreset, type Preset } from '@neutrino-kit/core';
import { webpackPlugin } from './chain';
import { IDS } from './ids';

/** Options of `banner()`. Other keys go to webpack's BannerPlugin. */
export interface BannerOptions {
  /** The plugin's id. @default 'banner' */
  pluginId?: string;
  /** The text, or a function that returns it. @default "require('source-map-support').install();" */
  banner?: string | ((data: object) => string);
  /** The built files that get it. @default /\.[cm]?js$/ */
  test?: RegExp | string | (RegExp | string)[];
  /** Whether the text is code, and not wrapped in a comment. @default true */
  raw?: boolean;
  /** Whether only entry chunks get it. @default true */
  entryOnly?: boolean;
  [option: string]: unknown;
}

/** Puts a statement or a comment at the top of built files. */
const banner: Preset<BannerOptions> = definePreset<
  BannerOptions,
  BannerOptions & { pluginId: string }
>({
  name: '@neutrino-kit/base/banner',
  repeatable: true,
  open: true,
  schema: {
    pluginId: 'string',
    banner: ['string', 'function'],
    test: ['regexp', 'string', 'array'],
    raw: 'boolean',
    entryOnly: 'boolean',
  },
  defaults: {
    pluginId: IDS.bannerPlugin,
    banner: "require('source-map-support').install();",
    test: /\.[cm]?js$/,
    raw: true,
    entryOnly: true,
  },
  setup({ pluginId, ...options }, { config }) {
    config.plugin(pluginId as string).use(webpackPlugin('BannerPlugin'), [options]);
  },
});

export default banner;
