import { contributeLint } from '@neutrino-kit/base';
import { oneTarget } from '@neutrino-kit/base/node-tests';
import { definePreset, type Handler, type Preset } from '@neutrino-kit/core';
import { mochaConfig } from './adapter';

/** Options of `mocha()`: any option of Mocha. These are the ones that the preset sets too. */
export interface MochaOptions {
  /** Modules to load before the tests. They are appended to the preset's hook, and compiled by it. @default [] */
  require?: string | string[];
  /** Looks for tests in subfolders. @default true */
  recursive?: boolean;
  /** The extensions of test files. An array replaces the default. @default options.extensions */
  extension?: string | string[];
  /** The test files, folders or globs. An array replaces the default. @default options.tests; where that holds the sources, its files named like a.test.js, a.spec.js, a_test.js or a_spec.js */
  spec?: string | string[];
  [option: string]: unknown;
}

const list = ['string', { items: 'string' }] as const;

/** Adds the `mocha` adapter, which tests code in Node as the build compiles and resolves it. */
const mocha: Preset<MochaOptions> = definePreset<MochaOptions>({
  name: '@neutrino-kit/mocha',
  schema: { require: list, recursive: 'boolean', extension: list, spec: list },
  open: true,
  setup(options, neutrino) {
    contributeLint(neutrino, { env: { mocha: true } });
    const handler: Handler = (api) => mochaConfig(api, options);
    neutrino.register('mocha', Object.assign(handler, { combine: oneTarget('Mocha', 'mocha') }));
  },
});

export default mocha;
