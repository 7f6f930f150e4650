import { buildsForNode, envModule, missingEnv } from '@neutrino-kit/base/node-tests';
import type { Neutrino } from '@neutrino-kit/core';
import { packageDir, requirePackages } from '@neutrino-kit/core/packages';
import type { JestOptions } from './options';

const JSDOM = 'jest-environment-jsdom';

function defaultEnvironment(neutrino: Neutrino): string {
  if (neutrino.config.has('target')) return buildsForNode(neutrino) ? 'node' : 'jsdom';
  // With no build preset, nothing says that the code needs a DOM.
  return packageDir(neutrino.options.root, JSDOM) ? 'jsdom' : 'node';
}

/** The options that decide what surrounds a test: its globals and its `process.env`. */
export function environmentOptions(neutrino: Neutrino, options: JestOptions): JestOptions {
  const { testEnvironment = defaultEnvironment(neutrino) } = options;
  if (testEnvironment === 'jsdom' || testEnvironment === JSDOM) {
    requirePackages(neutrino.options.root, "Jest's jsdom environment", [JSDOM]);
  }
  const env = missingEnv(neutrino);
  return {
    testEnvironment,
    // The browser build of Vue Test Utils is for script tags.
    ...(neutrino.config.module.rules.has('vue') && {
      testEnvironmentOptions: {
        customExportConditions: ['node', 'node-addons'],
        ...options.testEnvironmentOptions,
      },
    }),
    ...(Object.keys(env).length > 0 && {
      globals: { __EXPOSED_ENV__: env, ...options.globals },
      setupFiles: [envModule(), ...(options.setupFiles ?? [])],
    }),
  };
}
