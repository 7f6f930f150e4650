const eslint = require('@neutrino-kit/eslint');
const jest = require('@neutrino-kit/jest');
const react = require('@neutrino-kit/react');
const typescript = require('@neutrino-kit/typescript');

module.exports = {
  options: {
    mains: { index: 'index', about: { title: 'About Moon Watch' } },
  },
  use: [
    react({ html: { title: 'Moon Watch', favicon: 'src/assets/logo.svg' } }),
    jest(),
    typescript(),
    eslint(),
  ],
};
