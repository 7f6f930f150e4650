const SAME_NAME = [
  ...['web', 'react', 'preact', 'vue', 'node', 'library', 'jest', 'mocha', 'karma', 'eslint'],
  ...['eslint/airbnb', 'eslint/airbnb-base', 'eslint/standardjs', 'node/start-server'],
  ...['base/compile-loader', 'base/clean', 'base/copy', 'base/banner'],
  ...['web/style-loader', 'web/style-minify', 'web/image-loader', 'web/font-loader'],
  ...['web/html-loader', 'web/html-template', 'web/dev-server'],
];

/** Neutrino 9's packages, and what each is now. */
export const RENAMED: ReadonlyMap<string, string> = new Map(
  [
    ['neutrino', 'core'],
    ...['Neutrino', 'errors', 'extensions', 'handlers'].map((name) => [
      `neutrino/${name}`,
      `core/${name}`,
    ]),
    ...SAME_NAME.map((now) => [`@neutrinojs/${now.split('/').at(-1)}`, now]),
    ['@neutrinojs/react-components', 'react/components'],
    ['neutrinojs-typescript', 'typescript'],
    ['neutrinojs-typescript-eslint', 'typescript/eslint'],
  ].map(([old, now]) => [old, `@neutrino-kit/${now}`]),
);

/** Whether a request is for a package of Neutrino 9 or earlier. */
export const isOldRequest = (request: string): boolean =>
  /^(@neutrinojs\/[\w-]+|neutrino|neutrinojs-typescript(-eslint)?)(\/|$)/.test(request);

/** The range that a tool gets, where the project has none or an older one. */
export const VERSIONS: Readonly<Record<string, string>> = {
  '@babel/core': '^7.29.0',
  '@babel/eslint-parser': '^7.28.0',
  '@babel/preset-env': '^7.29.0',
  '@babel/preset-react': '^7.28.0',
  '@types/jest': '^30.0.0',
  '@typescript-eslint/eslint-plugin': '^8.56.0',
  '@typescript-eslint/parser': '^8.56.0',
  'babel-jest': '^30.0.0',
  'babel-loader': '^10.0.0',
  'css-loader': '^7.1.0',
  deepmerge: '^4.3.1',
  eslint: '^9.30.0',
  'eslint-config-airbnb-extended': '^3.3.0',
  'eslint-config-prettier': '^10.0.0',
  'eslint-plugin-import': '^2.31.0',
  'eslint-plugin-jest': '^29.0.0',
  'eslint-plugin-jsx-a11y': '^6.10.0',
  'eslint-plugin-react': '^7.37.0',
  'eslint-plugin-react-hooks': '^7.0.0',
  'eslint-plugin-vue': '^10.0.0',
  'html-loader': '^5.1.0',
  'html-webpack-plugin': '^5.6.0',
  jest: '^30.0.0',
  'jest-environment-jsdom': '^30.0.0',
  karma: '^6.4.0',
  less: '^4.0.0',
  'less-loader': '^12.0.0',
  'mini-css-extract-plugin': '^2.9.0',
  mocha: '^12.0.0',
  neostandard: '^0.13.0',
  postcss: '^8.4.0',
  'postcss-loader': '^8.1.0',
  sass: '^1.70.0',
  'sass-loader': '^16.0.0',
  'style-loader': '^4.0.0',
  typescript: '~6.0.0',
  'typescript-eslint': '^8.56.0',
  'vue-eslint-parser': '^10.0.0',
  webpack: '^5.114.0',
  'webpack-cli': '^7.0.0',
  'webpack-dev-server': '^5.2.7',
};

/** Older versions that still do, and so are kept. */
export const FLOORS: Readonly<Record<string, string>> = {
  deepmerge: '0.0.0',
  mocha: '11.0.0',
  typescript: '5.0.0',
};

const WEB = /^(web|react|react\/components|preact|vue)$/;
const BUILD = /^(web|react|react\/components|preact|vue|node|library)$/;
const LINT = /^eslint/;

/** The tools that a project needs when it uses a preset for each of the patterns. */
export const NEEDS: readonly [presets: RegExp[], tools: string[]][] = [
  [[BUILD], ['webpack', 'webpack-cli']],
  [[WEB], ['webpack-dev-server']],
  [[/^jest$/], ['jest']],
  [[/^jest$/, /^(web|react|react\/components|preact|vue|library)$/], ['jest-environment-jsdom']],
  [[/^mocha$/], ['mocha']],
  [[/^karma$/], ['karma', 'mocha']],
  [[/^typescript$/], ['typescript']],
  [[LINT], ['eslint']],
  [[/^eslint\/airbnb/], ['eslint-config-airbnb-extended']],
  [[/^eslint\/standardjs$/], ['neostandard']],
  [[LINT, /^jest$/], ['eslint-plugin-jest']],
  [[LINT, /^p?react/], ['eslint-plugin-react']],
  [[LINT, /^react/], ['eslint-plugin-react-hooks']],
  [
    [LINT, /^vue$/],
    ['eslint-plugin-vue', 'vue-eslint-parser'],
  ],
  [[LINT, /^typescript/], ['typescript-eslint']],
];

/** Packages that go once no file names them. */
export const RETIRED: readonly string[] = [
  ...['react-hot-loader', '@types/react-hot-loader', '@hot-loader/react-dom'],
  ...['raw-loader', 'url-loader', 'file-loader', 'cache-loader', 'eslint-loader'],
  ...['babel-eslint', 'eslint-plugin-babel', 'node-sass'],
];
