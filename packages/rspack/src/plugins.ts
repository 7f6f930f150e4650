import type Config from '@neutrino-kit/chain';
import type { Plugin } from '@neutrino-kit/chain';
import { ConfigurationError, type Neutrino, type Translation } from '@neutrino-kit/core';
import { CORE, locate } from './locate';
import { originOf } from './origin';
import { WEBPACK_TO_RSPACK } from './table';
import type { Options, Twin, TwinContext } from './twins/twin';

const COPY = 'copy-webpack-plugin';

// The kit's plugins, installed or linked, and Rspack's own hook into no other plugin.
const SELF_CONTAINED = /[\\/]dist[\\/]runtime[\\/]|[\\/]@rspack[\\/]|[\\/]rspack-vue-loader[\\/]/;

function argsFor(twin: Twin, plugin: Plugin, context: TwinContext): unknown[] | undefined {
  const given = plugin.get('plugin');
  const args =
    typeof given === 'object' ? twin.argsOf?.(given as Options) : (plugin.get('args') ?? []);
  if (!args || !twin.options) return args;
  const options = twin.options((args[0] ?? {}) as Options, context);
  return options && [options];
}

// Rspack's default list would also minify CSS, which is the plugin `optimize-css`'s to decide.
function nameDefaultMinimizer({ optimization }: Config, neutrino: Neutrino): void {
  if (!optimization.keepsDefaultMinimizer() || optimization.get('minimize') === false) return;
  optimization.minimizers.delete('...');
  optimization
    .minimizer('swc')
    .use(locate(neutrino, `${CORE}#SwcJsMinimizerRspackPlugin`), [{ extractComments: true }]);
}

/** Swaps each plugin that has a twin. The others run on Rspack as they are. */
export const translatePlugins: Translation = (config, { neutrino }) => {
  const plugins = [...config.plugins.values(), ...config.optimization.minimizers.values()]
    .filter((plugin) => plugin.get('plugin') !== '...')
    .map((plugin) => {
      const origin = originOf(plugin) ?? '';
      const known = Object.hasOwn(WEBPACK_TO_RSPACK.plugins, origin);
      return { plugin, origin, twins: known ? WEBPACK_TO_RSPACK.plugins[origin] : [] };
    });
  const hasUnknown = plugins.some(({ plugin, twins }) => {
    const given = plugin.get('plugin');
    return twins.length === 0 && !(typeof given === 'string' && SELF_CONTAINED.test(given));
  });

  for (const { plugin, origin, twins } of plugins) {
    if (origin.startsWith('webpack#') && twins.length === 0) {
      throw new ConfigurationError(
        `The plugin "${plugin.name}" is ${origin.replace('#', "'s ")}, which works on its internals and has no twin in Rspack. Remove it, or remove rspack().`,
      );
    }
    for (const twin of twins) {
      const args = !(twin.hooked && hasUnknown) && argsFor(twin, plugin, { config, neutrino });
      if (!args) continue;
      plugin.use(locate(neutrino, twin.use), args);
      break;
    }
  }
  nameDefaultMinimizer(config, neutrino);
  if (plugins.some(({ plugin, origin }) => origin === COPY && originOf(plugin) === COPY))
    config
      .plugin('snapshots')
      .use(`${require.resolve('./runtime/snapshot-plugin')}#SnapshotPlugin`);

  if (config.resolve.plugins.values().length > 0) {
    throw new ConfigurationError(
      `Rspack runs no resolver plugins, such as "${config.resolve.plugins.values()[0].name}". Use resolve.alias or resolve.tsconfig instead, or remove rspack().`,
    );
  }
};
