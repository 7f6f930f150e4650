import { definePreset, type Preset, type Translation } from '@neutrino-kit/core';
import { resolve } from 'node:path';
import { scan } from 'picomatch';
import { pluginOf } from './chain';
import { IDS } from './ids';
import { assertOutsideOutput } from './output-guard';

/** What to copy: a path or glob under the root, or a pattern of copy-webpack-plugin. */
export type CopyPattern =
  string | { from: string; to?: unknown; context?: string; [option: string]: unknown };

/** Options of `copy()`. */
export interface CopyOptions {
  /** The plugin's id. @default 'copy' */
  pluginId?: string;
  /** What to copy into the output. @default [] */
  patterns?: CopyPattern[];
  /** copy-webpack-plugin's `options`. @default {} */
  options?: Record<string, unknown>;
}

/** The chain keeps Neutrino 9's two arguments, patterns and options; the plugin now takes one. */
const translateCopy: Translation = (config, { neutrino }) => {
  for (const plugin of config.plugins
    .values()
    .filter((item) => pluginOf(item) === 'copy-webpack-plugin')) {
    const [patterns, options = {}] = plugin.get('args') as [CopyPattern[], object?];
    if (!Array.isArray(patterns)) continue;
    if (patterns.length === 0) config.plugins.delete(plugin.name);
    else plugin.tap(() => [{ patterns, options }]);
    for (const pattern of patterns) {
      const { from, context = '' } = typeof pattern === 'string' ? { from: pattern } : pattern;
      assertOutsideOutput(
        config,
        neutrino,
        'what copy() copies',
        resolve(neutrino.options.root, context, scan(from).base),
      );
    }
  }
};

/** Copies files into the output. */
const copy: Preset<CopyOptions> = definePreset<CopyOptions, Required<CopyOptions>>({
  name: '@neutrino-kit/base/copy',
  repeatable: true,
  schema: {
    pluginId: 'string',
    patterns: {
      items: ['string', { keys: { from: { required: ['string', 'object'] } }, open: true }],
    },
    options: 'object',
  },
  defaults: { pluginId: IDS.copyPlugin, patterns: [], options: {} },
  setup({ pluginId, patterns, options }, neutrino) {
    neutrino.config
      .plugin(pluginId)
      .use(require.resolve('copy-webpack-plugin'), [patterns, options]);
    neutrino.translate('copy', 'optimise', translateCopy);
  },
});

export default copy;
