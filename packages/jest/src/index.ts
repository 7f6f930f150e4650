import { contributeLint, moderniseSettings, OLDER_SETTINGS } from '@neutrino-kit/base';
import { definePreset, type Handler, type Neutrino, type Preset } from '@neutrino-kit/core';
import { jestConfig } from './adapter';
import { schema, type JestOptions } from './options';
import { combineProjects } from './projects';

export type { JestOptions } from './options';

const OPTIONS_KEY = 'jest.options';

function optionsOf(neutrino: Neutrino): JestOptions {
  const options = (neutrino.shared.get(OPTIONS_KEY) ?? {}) as JestOptions;
  // The table of older settings takes a while to load.
  if (Object.keys(options).length === 0) return options;
  return moderniseSettings(OLDER_SETTINGS.jest, options, neutrino);
}

/** Adds the `jest` adapter, which tests code as the build compiles and resolves it. */
const preset: Preset<JestOptions> = definePreset<JestOptions>({
  name: '@neutrino-kit/jest',
  schema,
  open: true,
  setup(options, neutrino) {
    neutrino.shared.set(OPTIONS_KEY, options);
    contributeLint(neutrino, { extends: ['plugin:jest/recommended'] });

    const handler: Handler<JestOptions> = (api) => jestConfig(api, optionsOf(api));
    handler.combine = (results) =>
      combineProjects(
        results.map(({ neutrino: api, result }) => ({
          neutrino: api,
          config: result,
          given: optionsOf(api),
        })),
      );
    neutrino.register('jest', handler);
  },
});

export default preset;
