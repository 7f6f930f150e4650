const { definePreset } = require('@neutrino-kit/core');
const jestPreset = require('@neutrino-kit/jest');
const library = require('@neutrino-kit/library');
const rspack = require('@neutrino-kit/rspack');
const web = require('@neutrino-kit/web');

module.exports = definePreset({
  name: '@market/preset',
  schema: { kind: { enum: ['app', 'library'] }, name: { required: 'string' } },
  defaults: { kind: 'app' },
  setup({ kind, name }, neutrino) {
    neutrino.use(
      kind === 'library'
        ? library({ name })
        : // nx.json lists this variable too, so that another value is another build.
          web({ html: { title: `${name} | Market` }, env: { CURRENCY: 'EUR' } }),
    );
    neutrino.use(jestPreset({ displayName: name }));
    neutrino.use(rspack());
  },
});
