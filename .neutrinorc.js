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
            'jest/expect-expect': [
              'error',
              { assertFunctionNames: ['expect*', 'assert*', 'assert.*', 'fc.assert'] },
            ],
          },
          overrides: [
            // The packages are CommonJS, and load users' files and optional tools by path.
            { files: ['*.ts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
            {
              // The setters are generated, and an interface of the class's name types them.
              files: ['packages/chain/src/**'],
              rules: {
                '@typescript-eslint/no-empty-object-type': 'off',
                '@typescript-eslint/no-unsafe-declaration-merging': 'off',
                '@typescript-eslint/no-unused-vars': [
                  'error',
                  { varsIgnorePattern: '^Parent$', ignoreRestSiblings: true },
                ],
              },
            },
            // Tests hand functions to a browser.
            { files: ['**/test/**', 'examples/**', 'scripts/bench/**'], env: { browser: true } },
          ],
        },
      },
    }),
  ],
};
