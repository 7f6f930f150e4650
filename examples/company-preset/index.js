const { contributeLint, followValue } = require('@neutrino-kit/base');
const { definePreset } = require('@neutrino-kit/core');
const react = require('@neutrino-kit/react');

module.exports = definePreset({
  name: '@acme/neutrino-preset',
  schema: {
    product: { required: 'string' },
    budget: 'number',
    env: { items: 'string', append: true },
  },
  defaults: { budget: 300, env: ['ACME_API'] },
  setup({ product, budget, env }, neutrino) {
    const { config, mode, options } = neutrino;
    neutrino.use(react({ html: { title: `${product} | Acme` }, env }));

    // The alias follows the source folder, even if later middleware moves it.
    followValue(neutrino, config.resolve.alias, '@', () => options.source);

    // This reaches a lint preset before or after this one, and does nothing without one.
    contributeLint(neutrino, { rules: { eqeqeq: 'error', 'no-alert': 'error' } });

    if (mode === 'production') {
      const bytes = budget * 1024;
      config.performance.hints('error').maxAssetSize(bytes).maxEntrypointSize(bytes);
    }
  },
});
