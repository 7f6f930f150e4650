import { contributeLint } from '@neutrino-kit/base';
import { oneTarget } from '@neutrino-kit/base/node-tests';
import { definePreset, type Handler, type Preset } from '@neutrino-kit/core';
import { karmaConfig } from './adapter';
import { schema, type KarmaOptions } from './options';

export type { KarmaOptions } from './options';

/** Adds the `karma` adapter, which bundles the tests as the build would and runs them in a browser. */
const karma: Preset<KarmaOptions> = definePreset<KarmaOptions>({
  name: '@neutrino-kit/karma',
  schema,
  open: true,
  setup(options, neutrino) {
    contributeLint(neutrino, { env: { mocha: true } });
    const handler: Handler = (api) => (config: { set(options: KarmaOptions): unknown }) => {
      config.set(karmaConfig(api, options));
      return config;
    };
    neutrino.register('karma', Object.assign(handler, { combine: oneTarget('Karma', 'karma') }));
  },
});

export default karma;
