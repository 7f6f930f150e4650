import { newRule } from '@neutrino-kit/base';
import { definePreset, type Preset } from '@neutrino-kit/core';
import { ASSET_NAME, assetSchema, translateAssets, type AssetOptions } from './assets';

/** Options of `imageLoader()`. */
export interface ImageOptions extends AssetOptions {
  /** Files of up to this many bytes become data URLs; `false` means none, `true` all. @default 8192 */
  limit?: number | boolean;
}

const name = '@neutrino-kit/web/image-loader';

/** Lets code import an image, which gives its URL. */
const imageLoader: Preset<ImageOptions> = definePreset<ImageOptions>({
  name,
  repeatable: true,
  open: true,
  schema: { ...assetSchema, limit: ['number', 'boolean'] },
  defaults: { limit: 8192, name: ASSET_NAME },
  setup(options, neutrino) {
    newRule(neutrino, name, 'image')
      .test(/\.(ico|png|jpe?g|gif|svg|webp|avif)$/i)
      .use('url')
      .loader('asset')
      .options(options);
    neutrino.translate('assets', 'optimise', translateAssets);
  },
});

export default imageLoader;
