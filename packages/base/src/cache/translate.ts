import { ChainState, type Translation } from '@neutrino-kit/core';
import { installedVersion } from '@neutrino-kit/core/packages';
import { join } from 'node:path';
import type { BabelOptions } from '../babel/items';
import { usesOf } from '../chain';
import { exposedEnv } from '../env';
import { compiledFor } from '../targets';
import { fingerprint } from './fingerprint';
import { configInputs } from './inputs';

const TOOLS = ['@neutrino-kit/base', '@swc/core', '@babel/core', '@babel/preset-env'];

/** Turns on the persistent cache, keyed by everything that the config is made from. */
export const translateCache: Translation = (config, { neutrino, bundler }) => {
  if (config.has('cache')) return;
  // babel-loader's own cache does not notice an edited plugin, and the bundler's makes it needless.
  for (const use of usesOf(config, 'babel-loader')) {
    const options = use.get('options') as BabelOptions | undefined;
    if (options?.cacheDirectory === true) use.options({ ...options, cacheDirectory: false });
  }
  const { files, packages } = configInputs(neutrino);
  const tools = TOOLS.map((name) => installedVersion(__dirname, name));
  const state = new ChainState(config as unknown as ChainState['node']);
  config.cache({
    type: 'filesystem',
    cacheDirectory: join(neutrino.options.root, 'node_modules', '.cache', 'neutrino-kit', bundler),
    name: [neutrino.name, neutrino.mode]
      .filter(Boolean)
      .join('-')
      .replace(/[^\p{L}\p{N}_-]/gu, '_'),
    version: fingerprint(
      state,
      neutrino.mode,
      exposedEnv(neutrino),
      compiledFor(neutrino),
      packages,
      tools,
    ),
    buildDependencies: { config: files },
  });
};
