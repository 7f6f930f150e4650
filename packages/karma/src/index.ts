import { contributeLint } from '@neutrino-kit/base';
import { ConfigurationError, definePreset, type Handler, type Preset } from '@neutrino-kit/core';
import { karmaConfig } from './adapter';
import { schema, type KarmaOptions } from './options';

export type { KarmaOptions } from './options';

const combine: Handler['combine'] = (results) => {
  if (results.length === 1) return results[0].result;
  const names = results.map(({ neutrino }) => neutrino.name);
  throw new ConfigurationError(
    `Karma tests one target a run, but ${names.join(' and ')} use karma(). Give each a config file that calls neutrino(undefined, { target: '${names[0]}' }).karma().`,
  );
};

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
    neutrino.register('karma', Object.assign(handler, { combine }));
  },
});

export default karma;
