import eslint from '@neutrino-kit/eslint';
import mocha from '@neutrino-kit/mocha';
import node from '@neutrino-kit/node';

export default {
  use: [node(), mocha(), eslint({ eslint: { baseConfig: { extends: ['eslint:recommended'] } } })],
};
