const eslint = require('@neutrino-kit/eslint');
const jest = require('@neutrino-kit/jest');
const preact = require('@neutrino-kit/preact');
const typescript = require('@neutrino-kit/typescript');

module.exports = {
  use: [
    preact({ html: { title: 'Split the bill' } }),
    typescript(),
    jest(),
    eslint({ eslint: { baseConfig: { extends: ['eslint:recommended'] } } }),
  ],
};
