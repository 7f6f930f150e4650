import { hasPage, usesReact, type Choices } from '../choices';

// Each is the newest line that runs on Node 20 and that the others accept as a peer.
const RANGES = {
  '@rspack/core': '^2.3.7',
  '@rspack/dev-server': '^2.2.3',
  '@testing-library/dom': '^10.4.2',
  '@testing-library/preact': '^3.2.6',
  '@testing-library/react': '^16.3.3',
  '@types/chai': '^5.2.0',
  '@types/jest': '^30.0.0',
  '@types/mocha': '^10.0.10',
  '@types/node': '^20.19.43',
  '@types/react': '^19.3.4',
  '@types/react-dom': '^19.3.0',
  chai: '^6.2.0',
  eslint: '^9.39.5',
  'eslint-config-airbnb-extended': '^3.3.0',
  'eslint-plugin-jest': '^29.18.2',
  'eslint-plugin-react': '^7.37.5',
  'eslint-plugin-react-hooks': '^7.1.1',
  'eslint-plugin-vue': '^10.13.0',
  'global-jsdom': '^26.0.0',
  jest: '^30.5.2',
  'jest-environment-jsdom': '^30.5.2',
  jsdom: '^26.1.0',
  karma: '^6.4.4',
  mocha: '^12.0.3',
  neostandard: '^0.13.0',
  preact: '^11.3.0',
  react: '^19.3.1',
  'react-dom': '^19.3.1',
  typescript: '~6.0',
  'typescript-eslint': '^8.76.0',
  vue: '^3.5.48',
  'vue-eslint-parser': '^10.5.1',
  'vue-tsc': '^3.4.4',
  webpack: '^5.114.1',
  'webpack-dev-server': '^5.2.7',
};

type Name = keyof typeof RANGES | `@neutrino-kit/${string}`;
type Rows = [needed: boolean, ...names: Name[]][];

function withRanges(rows: Rows): Record<string, string> {
  const { version } = require('../../package.json') as { version: string };
  const names = rows.flatMap(([needed, ...rest]) => (needed ? rest : []));
  return Object.fromEntries(
    names.sort().map((name) => [name, RANGES[name as keyof typeof RANGES] ?? `^${version}`]),
  );
}

/** The packages that the sources import. */
export const frameworkOf = (choices: Choices): Record<string, string> =>
  withRanges([
    [usesReact(choices), 'react', 'react-dom'],
    [choices.kind === 'preact', 'preact'],
    [choices.kind === 'vue', 'vue'],
  ]);

/** The packages that build, test, lint and type-check the project. */
export function toolsOf(choices: Choices): Record<string, string> {
  const { kind, test, lint, bundler } = choices;
  const [page, react, vue] = [hasPage(choices), usesReact(choices), kind === 'vue'];
  const typed = choices.language === 'typescript';
  const [tested, linted] = [test !== 'none', lint !== 'none'];
  const mocha = test === 'mocha' || test === 'karma';
  return withRanges([
    // The loaders and plugins need webpack beside Rspack too.
    [true, '@neutrino-kit/cli', '@neutrino-kit/core', 'webpack'],
    [true, `@neutrino-kit/${react ? 'react' : kind}`],
    [bundler === 'rspack', '@neutrino-kit/rspack', '@rspack/core'],
    [page, bundler === 'rspack' ? '@rspack/dev-server' : 'webpack-dev-server'],

    [typed, '@neutrino-kit/typescript', 'typescript'],
    [typed && react, '@types/react', '@types/react-dom'],
    [typed && kind === 'node', '@types/node'],
    [typed && vue, 'vue-tsc'],

    [tested, `@neutrino-kit/${test}`],
    [test === 'jest', 'jest'],
    [test === 'jest' && page, 'jest-environment-jsdom'],
    [test === 'jest' && typed, '@types/jest'],
    [mocha, 'mocha', 'chai'],
    [mocha && typed, '@types/mocha', '@types/chai'],
    [test === 'mocha' && page, 'global-jsdom', 'jsdom'],
    [test === 'karma', 'karma'],
    [tested && react, '@testing-library/react'],
    [tested && page, kind === 'preact' ? '@testing-library/preact' : '@testing-library/dom'],

    [linted, '@neutrino-kit/eslint', 'eslint'],
    [lint === 'airbnb', 'eslint-config-airbnb-extended'],
    [lint === 'standard', 'neostandard'],
    // Both styles and Jest's plugin load parts of typescript-eslint, whose peer this is.
    [lint === 'airbnb' || lint === 'standard' || (linted && test === 'jest'), 'typescript'],
    [linted && typed, 'typescript-eslint'],
    [linted && test === 'jest', 'eslint-plugin-jest'],
    [linted && (react || kind === 'preact'), 'eslint-plugin-react'],
    [linted && react, 'eslint-plugin-react-hooks'],
    [linted && vue, 'eslint-plugin-vue', 'vue-eslint-parser'],
  ]);
}
