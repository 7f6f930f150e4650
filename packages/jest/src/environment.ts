import { missingEnv } from '@neutrino-kit/base/node-tests';
import type { Neutrino } from '@neutrino-kit/core';
import { packageDir, requirePackages } from '@neutrino-kit/core/packages';
import type { JestOptions } from './options';

const JSDOM = 'jest-environment-jsdom';

function defaultEnvironment({ config, options }: Neutrino): string {
  const targets = [config.get('target') ?? []].flat();
  // With no build preset, nothing says that the code needs a DOM.
  if (targets.length === 0) return packageDir(options.root, JSDOM) ? 'jsdom' : 'node';
  return targets.some((target) => /^(async-)?node|^electron[\d.]*-main$/.test(String(target)))
    ? 'node'
    : 'jsdom';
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
      setupFiles: [require.resolve('./runtime/env'), ...(options.setupFiles ?? [])],
    }),
  };
}
