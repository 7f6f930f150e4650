import type Config from '@neutrino-kit/chain';
import { ChainState, type Translation } from '@neutrino-kit/core';
import { installedVersion } from '@neutrino-kit/core/packages';
import { join } from 'node:path';
import type { BabelOptions } from '../babel/items';
import { findBrowserslist } from '../browserslist';
import { usesOf } from '../chain';
import { exposedEnv } from '../env';
import { compiledFor } from '../targets';
import { digestFiles, fingerprint } from './fingerprint';
import { configInputs, installRecords } from './inputs';

const TOOLS = ['@neutrino-kit/base', '@swc/core', '@babel/core', '@babel/preset-env', 'webpack'];

function recordLess(config: Config): void {
  // Recording what each import depends on costs a cold build more than it gives a warm one.
  if (!config.resolve.has('cache')) config.resolve.set('cache', false);
  // Hashes of files help only where a fresh checkout changes all their times.
  if (!process.env.CI) config.snapshot({ module: { timestamp: true }, ...config.get('snapshot') });
}

/** Turns on the persistent cache, keyed by everything that the config is made from. */
export const translateCache: Translation = (config, { neutrino, bundler }) => {
  if (config.has('cache')) return;
  // babel-loader's own cache does not notice an edited plugin, and the bundler's makes it needless.
  for (const use of usesOf(config, 'babel-loader')) {
    const options = use.get('options') as BabelOptions | undefined;
    if (options?.cacheDirectory === true) use.options({ ...options, cacheDirectory: false });
  }
  if (bundler === 'webpack' && neutrino.mode === 'production') recordLess(config);
  const { root } = neutrino.options;
  const { files, packages } = configInputs(neutrino);
  config.cache({
    type: 'filesystem',
    cacheDirectory: join(root, 'node_modules', '.cache', 'neutrino-kit', bundler),
    name: [neutrino.name, neutrino.mode]
      .filter(Boolean)
      .join('-')
      .replace(/[^\p{L}\p{N}_-]/gu, '_'),
    version: fingerprint(
      new ChainState(config as unknown as ChainState['node']),
      neutrino.mode,
      exposedEnv(neutrino),
      compiledFor(neutrino),
      // Loaders such as PostCSS's read it even where `targets` is given.
      findBrowserslist(neutrino)?.queries,
      // A bundler's own command changes the config by its flags, after the adapter has run.
      neutrino.caller && process.argv.slice(2),
      packages,
      TOOLS.map((name) => installedVersion(__dirname, name)),
      // As `buildDependencies`, the bundler would follow their imports again, on every start.
      digestFiles([...files, ...installRecords(root)]),
    ),
    // Left alone, webpack would walk all its own files to learn what its version says.
    buildDependencies: { defaultWebpack: [] },
  });
};
