// How each tool is configured and started. The peers have their defaults and their React plugin.
const neutrinorc = (...more) => `const react = require('@neutrino-kit/react');
const typescript = require('@neutrino-kit/typescript');
${more.map((name) => `const ${name} = require('@neutrino-kit/${name}');\n`).join('')}
module.exports = { use: [react(), typescript(), ${more.map((name) => `${name}()`).join(', ')}] };
`;

const stub = (config, adapter) =>
  `module.exports = require('@neutrino-kit/core')('${config}').${adapter}();\n`;

const page = (body = '') =>
  `<!doctype html><html><head><meta charset="utf-8"><title>App</title></head><body><div id="root"></div>${body}</body></html>`;

const handWritten = (cache) => `import { rspack } from '@rspack/core';

export default {
  mode: 'production',
  devtool: false,
  entry: './src/index.tsx',
  output: { path: import.meta.dirname + '/build', filename: '[name].[contenthash:8].js', clean: true },
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: {
    parser: { 'css/auto': { namedExports: false } },
    rules: [
      { test: /\\.css$/, type: 'css/auto' },
      {
        test: /\\.tsx?$/,
        loader: 'builtin:swc-loader',
        options: {
          env: { targets: { chrome: '120', firefox: '120', safari: '17' } },
          jsc: { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } },
        },
      },
    ],
  },
  optimization: { splitChunks: { chunks: 'all' } },
  performance: false,
  plugins: [new rspack.HtmlRspackPlugin({ templateContent: '${page()}' })],
  cache: ${cache},
};
`;

/** The config files of all tools, side by side in the app's folder. */
const CONFIGS = {
  '.neutrinorc.js': neutrinorc('rspack'),
  'webpack.neutrinorc.js': neutrinorc(),
  'webpack.config.js': stub('webpack.neutrinorc.js', 'webpack'),
  'uncached.neutrinorc.js': neutrinorc('rspack').replace('react()', 'react({ cache: false })'),
  'uncached.webpack.js': stub('uncached.neutrinorc.js', 'webpack'),
  'four.neutrinorc.js': neutrinorc('jest', 'eslint'),
  ...Object.fromEntries(
    ['jest', 'eslintrc', 'tsconfig'].map((name) => [
      `adapter-${name}.js`,
      `${stub('four.neutrinorc.js', name)}require('node:fs').writeSync(1, Object.keys(module.exports).join());\n`,
    ]),
  ),
  'rspack.config.mjs': handWritten('false'),
  'rspack.cached.mjs': handWritten("{ type: 'persistent' }"),
  'index.html': page('<script type="module" src="/src/index.tsx"></script>'),
  'vite.config.mjs': `import react from '@vitejs/plugin-react';

export default { plugins: [react()], cacheDir: 'node_modules/.cache/vite', build: { outDir: 'build' } };
`,
  'rsbuild.config.mjs': `import { pluginReact } from '@rsbuild/plugin-react';

export default { plugins: [pluginReact()], output: { distPath: { root: 'build' } } };
`,
};

const tool = (title, bin, ...args) => ({ title, bin, args });
const warm = (setup) => ({ ...setup, warm: true });

/** Production builds. A warm one follows a build with the same config; the others start with no cache. */
const BUILDS = {
  cold: tool('`neutrino build` on Rspack, cold', '@neutrino-kit/cli', 'build'),
  warm: warm(tool('`neutrino build` on Rspack, warm', '@neutrino-kit/cli', 'build')),
  uncached: tool(
    '`neutrino build` on Rspack, `cache: false`',
    '@neutrino-kit/cli',
    'build',
    '-c',
    'uncached.neutrinorc.js',
  ),
  vite: tool('Vite', 'vite', 'build'),
  rsbuild: tool('Rsbuild', '@rsbuild/core', 'build'),
  hand: tool('Hand-written Rspack config, no cache', '@rspack/cli', 'build'),
  handCold: tool(
    'Hand-written Rspack config with a cache, cold',
    '@rspack/cli',
    'build',
    '-c',
    'rspack.cached.mjs',
  ),
  handWarm: warm(
    tool(
      'Hand-written Rspack config with a cache, warm',
      '@rspack/cli',
      'build',
      '-c',
      'rspack.cached.mjs',
    ),
  ),
  webpack: tool('`webpack --mode production`, cold', 'webpack-cli', '--mode', 'production'),
  webpackUncached: tool(
    '`webpack --mode production`, `cache: false`',
    'webpack-cli',
    '--mode',
    'production',
    '-c',
    'uncached.webpack.js',
  ),
};

/** Dev servers. Each takes `--port`. */
const SERVERS = {
  cold: tool('`neutrino dev` on Rspack, cold', '@neutrino-kit/cli', 'dev'),
  warm: warm(tool('`neutrino dev` on Rspack, warm', '@neutrino-kit/cli', 'dev')),
  rsbuild: tool('Rsbuild', '@rsbuild/core', 'dev'),
  vite: tool('Vite', 'vite', 'dev'),
};

module.exports = { BUILDS, CONFIGS, SERVERS };
