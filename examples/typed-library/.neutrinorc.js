const eslint = require('@neutrino-kit/eslint');
const jest = require('@neutrino-kit/jest');
const library = require('@neutrino-kit/library');
const typescript = require('@neutrino-kit/typescript');

const tsconfig = { compilerOptions: { declaration: true } };

module.exports = [
  {
    name: 'umd',
    use: [
      library({ name: 'Duration' }),
      typescript({ tsconfig }),
      jest({ testEnvironment: 'node' }),
      eslint({ eslint: { baseConfig: { extends: ['eslint:recommended'] } } }),
    ],
  },
  {
    name: 'esm',
    use: [
      library({ name: 'Duration', libraryTarget: 'module', targets: 'defaults' }),
      typescript({ tsconfig }),
    ],
  },
];
