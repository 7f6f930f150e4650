import { deepClone } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { requirePackages } from '@neutrino-kit/core/packages';
import { resolve } from 'node:path';
import { environmentOptions } from './environment';
import { coveredFiles, testOptions } from './files';
import { moduleOptions } from './modules';
import type { JestOptions } from './options';
import { transformOptions } from './transforms';

/** Jest's configuration for one target. */
export function jestConfig(neutrino: Neutrino, given: JestOptions): JestOptions {
  const { root, debug } = neutrino.options;
  requirePackages(root, 'jest()', ['jest']);
  // Jest writes into the config that it is given.
  const options = deepClone(given);
  const rootDir = resolve(root, options.rootDir ?? '.');
  return {
    bail: true,
    verbose: debug,
    ...options,
    rootDir,
    collectCoverageFrom: coveredFiles(neutrino, rootDir, options.collectCoverageFrom),
    ...testOptions(neutrino, rootDir, options),
    ...environmentOptions(neutrino, options),
    ...moduleOptions(neutrino, options),
    ...transformOptions(neutrino, options),
  };
}
