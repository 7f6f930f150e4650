// The repository's own Jest and ESLint configuration.
const eslint = require('@neutrino-kit/eslint');
const jest = require('@neutrino-kit/jest');
const typescript = require('@neutrino-kit/typescript');

module.exports = {
  options: { source: 'packages' },
  use: [
    typescript(),
    jest({
      bail: false,
      roots: ['<rootDir>/packages', '<rootDir>/test'],
      testRegex: '[\\\\/]test[\\\\/].*\\.test\\.js$',
      modulePathIgnorePatterns: ['<rootDir>/.*/(fixtures|templates)/'],
      setupFilesAfterEnv: ['<rootDir>/test-support/setup.js'],
      testEnvironment: 'node',
      // The tests are CommonJS and run the built packages, mostly through real tools.
      transform: {},
      testTimeout: 240_000,
      maxWorkers: '100%',
    }),
    eslint({
      eslint: {
        ignorePattern: ['dist/', 'build/', 'fixtures/', 'templates/'],
        baseConfig: {
          extends: ['eslint:recommended'],
          env: { node: true },
          rules: {
            eqeqeq: 'error',
            'prefer-const': 'error',
            'no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
          },
          overrides: [
            // Tests hand functions to a browser.
            { files: ['**/test/**', 'examples/**', 'scripts/bench/**'], env: { browser: true } },
          ],
        },
      },
    }),
  ],
};
