const eslint = require('@neutrino-kit/eslint');
const jest = require('@neutrino-kit/jest');
const typescript = require('@neutrino-kit/typescript');
const vue = require('@neutrino-kit/vue');

module.exports = {
  use: [
    vue({ html: { title: 'Packing list' } }),
    typescript(),
    jest(),
    eslint({ eslint: { baseConfig: { extends: ['eslint:recommended', 'plugin:vue/essential'] } } }),
  ],
};
