import { newRule } from '@neutrino-kit/base';
import { definePreset, type Preset } from '@neutrino-kit/core';
import { ASSET_NAME, assetSchema, translateAssets, type AssetOptions } from './assets';

/** Options of `fontLoader()`. */
export type FontOptions = AssetOptions;

const name = '@neutrino-kit/web/font-loader';

/** Lets code and styles import a font, which gives its URL. */
const fontLoader: Preset<FontOptions> = definePreset<FontOptions>({
  name,
  repeatable: true,
  open: true,
  schema: assetSchema,
  defaults: { name: ASSET_NAME },
  setup(options, neutrino) {
    newRule(neutrino, name, 'font')
      .test(/\.(eot|otf|ttf|woff2?)$/i)
      .use('file')
      .loader('asset/resource')
      .options(options);
    neutrino.translate('assets', 'optimise', translateAssets);
  },
});

export default fontLoader;
