import { definePreset, type Preset } from '@neutrino-kit/core';
import { translateMinify } from './css/minify';

/** Options of `styleMinify()`. */
export interface StyleMinifyOptions {
  /** The plugin's id. @default 'optimize-css' */
  pluginId?: string;
  /** Options of minimizer-webpack-plugin. Its `minimizerOptions` go to Lightning CSS. @default {} */
  plugin?: Record<string, unknown>;
}

/** Minifies the emitted stylesheets with Lightning CSS, for the build's targets. */
const styleMinify: Preset<StyleMinifyOptions> = definePreset<
  StyleMinifyOptions,
  Required<StyleMinifyOptions>
>({
  name: '@neutrino-kit/web/style-minify',
  repeatable: true,
  schema: { pluginId: 'string', plugin: 'object' },
  defaults: { pluginId: 'optimize-css', plugin: {} },
  setup({ pluginId, plugin }, neutrino) {
    neutrino.config.plugin(pluginId).use(require.resolve('minimizer-webpack-plugin'), [plugin]);
    neutrino.translate(`minifier ${pluginId}`, 'optimise', (config) =>
      translateMinify(config.plugins.get(pluginId), neutrino),
    );
  },
});

export default styleMinify;
