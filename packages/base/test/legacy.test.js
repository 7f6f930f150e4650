const http = require('node:http');
const https = require('node:https');
const { validate } = require('schema-utils');
const webpack = require('webpack');
const base = require('@neutrino-kit/base');
const copy = require('@neutrino-kit/base/copy');
const neutrino = require('@neutrino-kit/core');
const jestPreset = require('@neutrino-kit/jest');
const { createProject, freePort, openPage, serve, stub } = require('../../../test-support');

const { root } = createProject({ 'src/index.js': '', 'static/a.txt': '' });
let notices;

beforeEach(() => {
  notices = [];
  jest.spyOn(console, 'warn').mockImplementation((line) => notices.push(line));
});
afterEach(() => jest.restoreAllMocks());

/** webpack's config after `change`; webpack's own schema must accept it. */
function translated(change, ...more) {
  const use = [base({ cache: false }), ...more, ({ config }) => void change(config)];
  const config = neutrino({ options: { root }, use }, { mode: 'development' }).webpack();
  webpack.validate(config);
  return config;
}

const oneNoticeEach = (count) => {
  expect(notices).toHaveLength(count);
  for (const line of notices) expect(line).toMatch(/^neutrino: [^\n`<]+ is outdated\. [^\n`<]+\.$/);
};

describe('webpack 4', () => {
  test('a current config gets no notice', () => {
    translated(
      (config) => {
        config.devtool('eval-cheap-module-source-map').node.set('global', true);
        config.output.filename('[name].[contenthash].js');
        config.optimization.splitChunks({ name: false, cacheGroups: { vendors: { test: /a/ } } });
        config.devServer.proxy([{ context: ['/api'], target: 'http://127.0.0.1:1' }]);
      },
      copy({ patterns: ['static', { from: 'static/*.txt', to: '[name][ext]' }] }),
    );
    expect(notices).toEqual([]);
  });

  test.each([
    ['cheap-module-eval-source-map', 'eval-cheap-module-source-map'],
    ['cheap-eval-source-map', 'eval-cheap-source-map'],
    ['inline-sourcemap', 'inline-source-map'],
    ['#source-map', 'source-map'],
    ['cheap-module-inline-source-map', 'inline-cheap-module-source-map'],
    ['source-map-inline', 'inline-source-map'],
    ['@eval', 'eval'],
    ['', false],
  ])('devtool %p', (old, now) => {
    expect(translated((config) => config.devtool(old)).devtool).toBe(now);
    oneNoticeEach(1);
  });

  test.each([
    ['output', { filename: '[name].[hash:8].js' }, { filename: '[name].[fullhash:8].js' }],
    ['output', { jsonpFunction: 'shop' }, { chunkLoadingGlobal: 'shop' }],
    ['output', { futureEmitAssets: true }, {}],
    ['optimization', { namedModules: true }, { moduleIds: 'named' }],
    ['optimization', { moduleIds: 'hashed' }, { moduleIds: 'deterministic' }],
    ['optimization', { occurrenceOrder: true }, { moduleIds: 'size', chunkIds: 'total-size' }],
    ['optimization', { noEmitOnErrors: false }, { emitOnErrors: true }],
    ['optimization', { splitChunks: { name: true, minSize: 1 } }, { splitChunks: { minSize: 1 } }],
    [
      'optimization',
      { splitChunks: { cacheGroups: { vendors: false } } },
      { splitChunks: { cacheGroups: { defaultVendors: false } } },
    ],
    ['stats', { maxModules: 3 }, { modulesSpace: 3 }],
    ['resolveLoader', { packageMains: ['loader'] }, { mainFields: ['loader'] }],
  ])('%s %j', (key, old, now) => {
    expect(translated((config) => config.merge({ [key]: old }))[key]).toMatchObject(now);
    oneNoticeEach(1);
  });

  test('node.* becomes fallbacks', () => {
    const { node, resolve } = translated((config) =>
      config.node.merge({ fs: 'empty', net: 'mock', Buffer: false, buffer: true, global: true }),
    );
    expect(node).toEqual({ global: true });
    expect(resolve.fallback).toEqual({
      fs: false,
      net: false,
      buffer: expect.stringMatching(/buffer$/),
    });
    oneNoticeEach(4);
  });

  test('old plugins become options, or get their new arguments', () => {
    const { plugins, optimization, ignoreWarnings } = translated((config) => {
      config.plugin('named').use('webpack/lib/NamedModulesPlugin');
      config.plugin('cache').use('hard-source-webpack-plugin');
      config.plugin('locales').use(webpack.IgnorePlugin, [/^\.\/locale$/, /moment$/]);
      config.stats({ warningsFilter: ['too big', /slow/] });
    });
    expect(optimization.moduleIds).toBe('named');
    expect(plugins.map(({ options }) => options)).toEqual([
      { resourceRegExp: /^\.\/locale$/, contextRegExp: /moment$/ },
    ]);
    expect(['is too big', 'fine'].map((message) => ignoreWarnings[0]({ message }))).toEqual([
      true,
      false,
    ]);
    oneNoticeEach(4);
  });

  test('rules in the shorthands of webpack 4', () => {
    const { rules } = translated((config) =>
      config.merge({
        module: {
          rules: [
            { test: /a/, loader: 'style-loader!css-loader' },
            { test: /b/, loaders: ['raw-loader'] },
            { test: /c/, loader: 'url-loader', query: { limit: 10 } },
            { test: /d/, loader: 'file-loader?name=d/[name].[ext]' },
          ],
        },
      }),
    ).module;
    expect(rules.slice(-4)).toEqual([
      { test: /a/, use: [{ loader: 'style-loader' }, { loader: 'css-loader' }] },
      { test: /b/, type: 'asset/source' },
      {
        test: /c/,
        type: 'asset',
        parser: { dataUrlCondition: { maxSize: 10 } },
        generator: { filename: '[contenthash][ext]' },
      },
      { test: /d/, type: 'asset/resource', generator: { filename: 'd/[name][ext]' } },
    ]);
  });

  test.each([
    [(c) => c.node.set('crypto', true), /node.crypto: true needs crypto-browserify.*npm install/],
    [(c) => c.node.set('setImmediate', true), /no longer works.*import 'setimmediate'/],
    [(c) => c.resolveLoader.moduleExtensions.add('-loader'), /name each loader in full/],
    [(c) => c.plugin('a').use('extract-text-webpack-plugin'), /style\.extract/],
    [(c) => c.module.rule('a').use('a').loader('eslint-loader'), /@neutrino-kit\/eslint/],
    [
      (c) => c.module.rule('a').use('a').loader('style-loader').options({ insertAt: 'top' }),
      /require\.resolve/,
    ],
    [
      (c) => c.module.rule('svg').use('a').loader('other').end().use('b').loader('url-loader'),
      /"svg" uses url-loader.*npm install --save-dev url-loader/,
    ],
    [
      (c) => c.plugin('copy').use('copy-webpack-plugin', [[{ from: 'static', test: /a/ }]]),
      /absoluteFilename/,
    ],
  ])('what has no translation is an error that says what to write: %#', (change, message) => {
    expect(() => translated(change)).toThrow(message);
  });

  test('the chain keeps what the user wrote, and a notice comes once', () => {
    let chain;
    const use = [base(), ({ config }) => void (chain = config.devtool('inline-sourcemap'))];
    const adapters = neutrino({ options: { root }, use }, { mode: 'development' });
    expect(adapters.webpack().devtool).toBe(adapters.webpack().devtool);
    expect(chain.get('devtool')).toBe('inline-sourcemap');
    oneNoticeEach(1);
  });
});

describe('webpack-dev-server 3', () => {
  const target = 'http://127.0.0.1:1';
  test.each([
    [{ contentBase: false }, { static: false }],
    [
      { contentBase: ['a', 'b'], watchContentBase: false },
      { static: ['a', 'b'].map((directory) => ({ directory, watch: false })) },
    ],
    [
      { proxy: { '/api/*': target, '*': { target, ws: true } } },
      {
        proxy: [
          { context: ['/api'], target },
          { context: ['**'], target, ws: true },
        ],
      },
    ],
    [{ https: true }, { server: 'https' }],
    [{ https: false, inline: true, lazy: false }, undefined],
    [
      { https: { key: 'k' }, cert: 'c', pfxPassphrase: 'p' },
      { server: { type: 'https', options: { key: 'k', cert: 'c', passphrase: 'p' } } },
    ],
    [
      { overlay: true, clientLogLevel: 'silent', public: 'shop.test:81', progress: true },
      {
        client: {
          overlay: { warnings: false },
          logging: 'none',
          progress: true,
          webSocketURL: { hostname: 'shop.test', port: 81 },
        },
      },
    ],
    [
      { publicPath: '/a/', writeToDisk: true, quiet: true, mimeTypes: { 'text/html': ['phtml'] } },
      {
        devMiddleware: {
          publicPath: '/a/',
          writeToDisk: true,
          stats: 'none',
          mimeTypes: { phtml: 'text/html' },
        },
      },
    ],
    [
      { hotOnly: true, disableHostCheck: true },
      { hot: 'only', allowedHosts: 'all' },
    ],
    [{ host: '127.0.0.1', useLocalIp: true, disableHostCheck: false }, { host: '127.0.0.1' }],
    [{ open: true, openPage: 'admin' }, { open: ['admin'] }],
  ])('%j', (old, now) => {
    const { devServer } = translated((config) => config.devServer.merge(old));
    expect(devServer).toEqual(now);
    validate(require('webpack-dev-server/lib/options.json'), devServer ?? {});
  });

  test('the real server takes them', async () => {
    const api = http.createServer((request, response) => response.end(`api ${request.url}`));
    await new Promise((resolve) => api.listen(0, '127.0.0.1', resolve));
    const port = await freePort();
    const project = createProject({
      'src/index.js': '',
      'static/note.txt': 'static',
      'webpack.config.js': stub('webpack'),
      '.neutrinorc.js': `module.exports = { use: [require('@neutrino-kit/web')({ devServer: {
        port: ${port}, https: true, inline: true, overlay: true, historyApiFallback: false,
        contentBase: __dirname + '/static', contentBasePublicPath: '/files',
        watchOptions: { poll: 1000 }, stats: 'minimal', sockPath: '/socket',
        proxy: { '/api': { target: 'http://127.0.0.1:${api.address().port}', pathRewrite: { '^/api': '' } } },
        before(app) { app.get('/early', (request, response) => response.end('before')); },
        after(app) { app.get(['/late', '/early'], (request, response) => response.end('after')); },
      } })] };`,
    });
    const server = project.start('webpack', ['serve', '--mode', 'development']);
    // The server makes its own certificate.
    const get = (path) =>
      new Promise((resolve, reject) => {
        https
          .get({ host: '127.0.0.1', port, path, rejectUnauthorized: false }, async (response) =>
            resolve((await response.toArray()).join('')),
          )
          .on('error', reject);
      });
    try {
      await server.waitFor(/compiled/);
      const answers = await Promise.all(
        ['/files/note.txt', '/api/items', '/early', '/late'].map(get),
      );
      expect(answers).toEqual(['static', 'api /items', 'before', 'after']);
      expect(server.output()).toContain('devServer: contentBase is outdated. Write static.');
    } finally {
      await server.stop();
      api.close().closeAllConnections();
    }
  });
});

describe('loaders', () => {
  const plugin = { postcssPlugin: 'own' };
  const named = { namedExport: false, exportLocalsConvention: 'as-is' };
  test.each([
    ['css-loader', { modules: true, minimize: true }, { modules: named }],
    [
      'css-loader',
      { modules: { hashPrefix: 'a' }, localsConvention: 'camelCase' },
      { modules: { ...named, exportLocalsConvention: 'camelCase', localIdentHashSalt: 'a' } },
    ],
    ['css-loader', { url: Boolean }, { url: { filter: Boolean } }],
    [
      'postcss-loader',
      { ident: 'postcss', plugins: [plugin], parser: 'sugarss' },
      { postcssOptions: { config: false, plugins: [plugin], parser: 'sugarss' } },
    ],
    ['postcss-loader', { config: { path: 'conf' } }, { postcssOptions: { config: 'conf' } }],
    [
      'sass-loader',
      { prependData: '$a: 1;', sassOptions: { includePaths: ['lib'] } },
      { additionalData: '$a: 1;', sassOptions: { loadPaths: ['lib'] } },
    ],
    [
      'less-loader',
      { javascriptEnabled: true, sourceMap: true },
      { lessOptions: { javascriptEnabled: true }, sourceMap: true },
    ],
    ['style-loader', { singleton: true, hmr: true }, { injectType: 'singletonStyleTag' }],
  ])('%s %j', (loader, old, now) => {
    const { rules } = translated((config) =>
      config.module.rule('a').use('a').loader(loader).options(old),
    ).module;
    expect(rules.at(-1).use).toEqual([{ loader, options: now }]);
    validate(require(require.resolve(loader).replace(/\w+\.js$/, 'options.json')), now);
  });

  test('an old loader that the project still installs keeps its options', () => {
    const project = createProject({
      'node_modules/postcss-loader/package.json': { version: '3.0.0' },
    });
    const add = ({ config }) =>
      void config.module.rule('a').use('a').loader('postcss-loader').options({ plugins: [] });
    const { module } = neutrino(
      { options: { root: project.root }, use: [base(), add] },
      { mode: 'test' },
    ).webpack();
    expect(module.rules.at(-1).use[0].options).toEqual({ plugins: [] });
    expect(notices).toEqual([]);
  });
});

test('options of Jest 26', () => {
  const use = [jestPreset({ testURL: 'http://shop.test/', timers: 'fake' })];
  const config = neutrino({ options: { root }, use }, { mode: 'test' }).jest();
  expect(config).toMatchObject({
    testEnvironmentOptions: { url: 'http://shop.test/' },
    fakeTimers: { enableGlobally: true },
  });
  expect(config).not.toHaveProperty('testURL');
  oneNoticeEach(2);
});

describe('a build with old settings throughout', () => {
  const files = {
    'src/index.js': `import text from './a.md'; import pdf from './a.pdf'; import small from './a.wav';
      import styles from './a.module.css'; import fs from 'fs';
      document.body.className = styles.bigTitle;
      window.result = { text, pdf, small, fs, hex: Buffer.from('hi').toString('hex'), tick: typeof process.nextTick };`,
    'src/a.md': '# Notes',
    'src/a.pdf': 'PDF',
    'src/a.wav': 'WAV',
    'src/a.module.css': '.big-title { color: brand; }',
    'static/robots.txt': 'robots',
    'static/deep/data.json': '{}',
    'static/deep/draft.bak': '',
    'static/deep/notes.tmp': '',
    '.neutrinorc.js': `
      const brand = { postcssPlugin: 'brand', Declaration(item) { if (item.value === 'brand') item.value = 'rgb(1, 2, 3)'; } };
      module.exports = { use: [
        require('@neutrino-kit/web')({ style: {
          css: { localsConvention: 'camelCase' },
          loaders: [{ loader: 'postcss-loader', options: { ident: 'postcss', plugins: () => [brand] } }],
          extract: { loader: { hmr: true }, plugin: { filename: '[name].[hash:4].css' } },
        } }),
        require('@neutrino-kit/base/copy')({
          options: { logLevel: 'warn', ignore: ['*.tmp'] },
          patterns: [
            { from: 'static', to: 'all', ignore: ['*.bak'] },
            { from: 'static/**/*.json', to: 'flat', flatten: true },
            { from: { glob: 'static/*.txt' }, to: 'named/[name].[hash:4].[ext]' },
            { from: 'static/deep', to: 'moved', ignore: ['*.bak'], transformPath: (path) => path.toUpperCase() },
            'missing',
            { from: 'static/*.none' },
          ],
        }),
        ({ config }) => {
          config.node.set('Buffer', true).set('process', true).set('fs', 'empty');
          config.output.filename('[name].[hash:4].js');
          config.module.rule('md').test(/\\.md$/).use('raw').loader('raw-loader');
          config.module.rule('pdf').test(/\\.pdf$/).use('file').loader('file-loader').options({ name: '[name].[ext]', outputPath: 'docs' });
          config.module.rule('wav').test(/\\.wav$/).use('url').loader('url-loader').options({ limit: 100, mimetype: 'audio/x' });
        },
      ] };`,
  };

  test.each(['webpack', 'rspack'])('runs on %s', async (bundler) => {
    const project = createProject({ ...files, [`${bundler}.config.js`]: stub(bundler) });
    if (bundler === 'rspack')
      project.write({
        '.neutrinorc.js': `${files['.neutrinorc.js']} module.exports.use.push(require('@neutrino-kit/rspack')());`,
      });
    const { output } = await project.ok(bundler, ['--mode', 'production']);
    expect(output).not.toMatch(/deprecat|warning/i);
    expect(output).toContain("from: 'missing' finds no file");
    expect(project.list('build').filter((name) => !/\.(js|css|html)$|LICENSE/.test(name))).toEqual([
      'MOVED/DATA.JSON',
      'all/deep/data.json',
      'all/robots.txt',
      'docs/a.pdf',
      'flat/data.json',
      expect.stringMatching(/^named\/robots\.\w{4}\.txt$/),
    ]);

    const page = await openPage(await serve(project.path('build')));
    expect(await page.evaluate('window.result')).toMatchObject({
      text: '# Notes',
      pdf: '/docs/a.pdf',
      small: 'data:audio/x;base64,V0FW',
      hex: '6869',
      tick: 'function',
    });
    expect(await page.evaluate('getComputedStyle(document.body).color')).toBe('rgb(1, 2, 3)');
    expect(page.errors).toEqual([]);
  });
});
