import { definePreset, type Preset } from '@neutrino-kit/core';
import { translateCache } from './cache/translate';
import { webpackPlugin } from './chain';
import { checkInputs, translateLinks } from './checks';
import clean from './clean';
import { addCompileRule } from './compile';
import { followMains } from './entries';
import { translateDotenv } from './env';
import { followSet, followValue } from './follow';
import { IDS } from './ids';
import { translateOlderSettings } from './legacy/translate';
import { translateMinimizer, translateTarget } from './minimize';
import { baseSchema, type BaseOptions } from './options';
import { guardOutput } from './output-guard';
import { translateProbing } from './probing';
import { translateReads } from './reads';

/** What every build preset starts from: entries, output, resolving and the `compile` rule. */
export const base: Preset<BaseOptions> = definePreset<BaseOptions>({
  name: '@neutrino-kit/base',
  schema: baseSchema,
  setup(options, neutrino) {
    const { config, mode } = neutrino;
    followValue(neutrino, config, 'context', () => neutrino.options.root);
    followValue(neutrino, config.output, 'path', () => neutrino.options.output);
    followSet(neutrino, config.resolve.extensions, () =>
      ['wasm', ...neutrino.options.extensions, 'json'].map((e) => `.${e}`),
    );
    followMains(neutrino);
    addCompileRule(neutrino, options);
    config.stats({ children: false, entrypoints: false, modules: false });

    if (options.env)
      config.plugin(IDS.envPlugin).use(webpackPlugin('EnvironmentPlugin'), [options.env]);
    if (mode === 'production') {
      // A failed build neither cleans nor writes, so the last good output stays.
      config.optimization.set('emitOnErrors', false);
      if (options.clean !== false)
        neutrino.use(clean(typeof options.clean === 'object' ? options.clean : {}));
    }

    // Each is called through a function, so that its module loads only for a bundler's adapter.
    neutrino.translate('output-guard', 'check', (...args) => guardOutput(...args));
    neutrino.translate('inputs', 'check', (...args) => checkInputs(...args));
    neutrino.translate('older-settings', 'modernise', (...args) => translateOlderSettings(...args));
    neutrino.translate('dotenv', 'optimise', (...args) => translateDotenv(...args));
    neutrino.translate('links', 'optimise', (...args) => translateLinks(...args));
    neutrino.translate('minimizer', 'optimise', (...args) => translateMinimizer(...args));
    neutrino.translate('target', 'optimise', (...args) => translateTarget(...args));
    if (mode === 'production') {
      neutrino.translate('probing', 'optimise', (...args) => translateProbing(...args));
      neutrino.translate('sync-reads', 'optimise', (...args) => translateReads(...args));
    }
    if (options.cache !== false)
      neutrino.translate('cache', 'finish', (...args) => translateCache(...args));
  },
});
