const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { createProject, freePort, openPage, serve, stub } = require('../../../test-support');

const configOf = (use, head = '') => `
  const kit = (name, options) => require('@neutrino-kit/' + name)(options);
  ${head}
  module.exports = { use: [kit('rspack'), ${use}] };`;

const projectOf = (use, files, head) =>
  createProject({
    '.neutrinorc.js': configOf(use, head),
    'rspack.config.js': stub('rspack'),
    'src/index.js': '',
    ...files,
  });

const build = (project) => project.ok('rspack', ['--mode', 'production']);

/** Evaluates an expression of the adapter's `config`. Rspack is an ES module, so Jest cannot load it. */
async function read(project, expression, mode = 'production') {
  const { stdout, stderr } = await project.ok('node', [
    '-p',
    `const config = require('@neutrino-kit/core')(undefined, { mode: '${mode}' }).rspack();
     const kinds = (list) => Object.fromEntries(list.map((one) => [one.__pluginName, one.__pluginExport ?? one.constructor.name]));
     JSON.stringify(${expression})`,
  ]);
  return { value: JSON.parse(stdout), stderr };
}

describe('a web app', () => {
  const title = '</title><script>x()</script> <%= 1 %> & "é"';
  const project = projectOf(
    `kit('web', { env: { WORD: 'env' }, html: { title: ${JSON.stringify(title)} }, clean: { cleanOnceBeforeBuildPatterns: ['**/*', '!kept/**'] } }),
     kit('base/copy', { patterns: [{ from: 'static', to: 'files' }] }),
     kit('base/banner', { banner: 'window.banner = true;' })`,
    {
      'src/index.js': `/*! A licence */ import './index.css'; window.word = process.env.WORD;`,
      'src/index.css': 'body {\n  order: 3;\n}\n',
      'static/.well-known/a.txt': 'a',
      'static/b.txt': 'b',
      'build/stale.txt': '',
      'build/kept/mine.txt': '',
    },
  );

  test("our plugins have native twins, and none of webpack's code is loaded", async () => {
    const { value } = await read(
      project,
      `[kinds(config.plugins), kinds(config.optimization.minimizer), Object.keys(require.cache).filter((file) => /node_modules.(webpack|@swc|@babel.core|[a-z-]+-plugin)[^-]/.test(file))]`,
    );
    expect(value[0]).toMatchObject({
      env: 'EnvironmentPlugin',
      banner: 'BannerPlugin',
      copy: 'CopyRspackPlugin',
      'html-index': 'HtmlRspackPlugin',
      'optimize-css': 'LightningCssMinimizerRspackPlugin',
    });
    expect(value.slice(1)).toEqual([{ js: 'SwcJsMinimizerRspackPlugin' }, []]);
  });

  test('it builds, cleans, copies, minifies and runs', async () => {
    await build(project);
    const files = project.list('build');
    expect(files).toEqual(
      expect.arrayContaining(['files/.well-known/a.txt', 'files/b.txt', 'kept/mine.txt']),
    );
    expect(files).not.toContain('stale.txt');
    const content = (pattern) => project.read(`build/${files.find((file) => pattern.test(file))}`);
    expect(content(/\.css$/)).toBe('body{order:3}');
    expect(content(/LICENSE/)).toContain('A licence');

    const page = await openPage(await serve(project.path('build')));
    expect(await page.evaluate(() => [document.title, window.word, window.banner])).toEqual([
      title,
      'env',
      true,
    ]);
    expect(page.errors).toEqual([]);
  });

  test.each([
    ['a syntax error', { 'src/index.js': 'const = 1;' }],
    ['a missing import', { 'src/index.js': "import './gone';" }],
  ])('%s leaves the last good output', async (_, files) => {
    const contents = () =>
      project.list('build').map((file) => [file, project.read(`build/${file}`)]);
    const before = contents();
    const { status, output } = await project.write(files).run('rspack', ['--mode', 'production']);
    expect([status, output]).toEqual([1, expect.stringContaining('src/index.js')]);
    expect(contents()).toEqual(before);
  });
});

test("users' loaders and plugins pass through, and webpack's own are swapped in every form", async () => {
  const project = projectOf(
    `kit('web', { style: { css: { importLoaders: 0, sourceMap: false } } }),
     kit('base/copy', { patterns: [{ from: 'static', filter: (file) => file.endsWith('a.txt') }] }),
     ({ config }) => {
       config.module.rule('text').test(/\\.txt$/).use('shout').loader(require.resolve('./shout'));
       config.plugin('class').use(webpack.DefinePlugin, [{ BY_CLASS: '1' }]);
       config.plugin('instance').use(new webpack.DefinePlugin({ BY_INSTANCE: '2' }));
       config.plugin('path').use(require.resolve('webpack/lib/define/DefinePlugin'), [{ BY_PATH: '3' }]);
       config.merge({ plugins: [new webpack.ProvidePlugin({ provided: require.resolve('./src/provided') }), new webpack.EnvironmentPlugin({ LEVEL: '5' }), new webpack.optimize.LimitChunkCountPlugin({ maxChunks: 9 })] });
       config.plugin('own').use({
         apply: ({ hooks }) => hooks.compilation.tap('own', (compilation) =>
           require('html-webpack-plugin').getCompilationHooks(compilation).beforeEmit.tap('own', (page) => ({ ...page, html: page.html.replace('<body>', '<body id="hooked">') }))),
       });
     }`,
    {
      'shout.js':
        'module.exports = (text) => `export default ${JSON.stringify(text.toUpperCase())}`;',
      'src/index.js': `import text from './a.txt'; import styles from './a.module.css';
        document.body.className = styles.box;
        window.found = [text, BY_CLASS, BY_INSTANCE, BY_PATH, provided, process.env.LEVEL];`,
      'src/provided.js': 'module.exports = 4;',
      'src/a.txt': 'quiet',
      'src/a.module.css': '.box { order: 2; }',
      'static/a.txt': '',
      'static/b.txt': '',
    },
    "const webpack = require('webpack');",
  );
  await build(project);
  expect(project.list('build').filter((file) => /^\w+\.txt$|\.css$/.test(file))).toEqual([
    'a.txt',
    expect.stringMatching(/^assets\/index\.\w+\.css$/),
  ]);
  const page = await openPage(await serve(project.path('build')));
  expect(
    await page.evaluate(() => [
      ...window.found,
      document.body.id,
      getComputedStyle(document.body).order,
    ]),
  ).toEqual(['QUIET', 1, 2, 3, 4, '5', 'hooked', '2']);
});

test('a template and a Babel plugin that have no native equivalent still run', async () => {
  const project = projectOf(
    `kit('web', { html: { template: 'page.ejs', title: 'Mine' }, babel: { plugins: ['./rename.js'] } }),
     ({ config }) => void config.plugins.delete('optimize-css')`,
    {
      'page.ejs': '<title><%= htmlWebpackPlugin.options.title.toUpperCase() %></title>',
      'rename.js':
        "module.exports = () => ({ visitor: { StringLiteral({ node }) { if (node.value === 'before') node.value = 'after'; } } });",
      'src/index.js': "import './a.css'; window.word = 'before';",
      'src/a.css': 'a {\n  order: 1;\n}',
    },
  );
  const { output } = await build(project);
  expect(output).toMatch(/Compiling with Babel.*rename\.js/);
  expect(
    project.read(`build/${project.list('build').find((file) => file.endsWith('.css'))}`),
  ).toContain('order: 1;');
  const page = await openPage(await serve(project.path('build')));
  expect(await page.evaluate(() => [document.title, window.word])).toEqual(['MINE', 'after']);
});

test('several targets give an array: a UMD library, an ES module and a Node app', async () => {
  const project = createProject({
    '.neutrinorc.js': `
      const kit = (name, options) => require('@neutrino-kit/' + name)(options);
      const target = (name, preset) => ({ name, options: { output: 'build/' + name }, use: [preset, kit('rspack')] });
      module.exports = [
        target('umd', kit('library', { name: 'Greet', libraryExport: 'default' })),
        target('esm', kit('library', { name: 'Greet', libraryTarget: 'module' })),
        target('node', kit('node')),
      ];`,
    'rspack.config.js': stub('rspack'),
    'src/index.js': "import upper from 'upper'; export default async (name) => upper(await name);",
    'node_modules/upper/package.json': { name: 'upper', version: '1.0.0' },
    'node_modules/upper/index.js': 'module.exports = (text) => text.toUpperCase();',
  });
  await build(project);
  const { stdout } = await project.ok('node', [
    '-e',
    `import('./build/esm/index.mjs').then(async (esm) => console.log(await require('./build/umd')('a'), await esm.default('b'), await require('./build/node').default('c')))`,
  ]);
  expect(stdout).toBe('A B C\n');
  expect(project.read('build/umd/index.js')).toContain('define("Greet",["upper"]');
  expect(project.read('build/node/index.js')).not.toContain('toUpperCase');
});

test('cleaning keeps what webpack would: by a prefix, a RegExp or a function', async () => {
  const names = ['prefix', 'regexp', 'function'];
  const files = names.flatMap((name) =>
    ['kept/deep/a.txt', 'old/kept', 'stale'].map((file) => [`build/${name}/${file}`, '']),
  );
  const project = createProject({
    ...Object.fromEntries(files),
    '.neutrinorc.js': `
      const keeps = { prefix: 'ke', regexp: /^kept$/, function: (path) => path === 'kept/deep' };
      module.exports = Object.entries(keeps).map(([name, keep]) => ({
        name,
        options: { output: 'build/' + name },
        use: [require('@neutrino-kit/base')({ clean: { keep } }), require('@neutrino-kit/rspack')()],
      }));`,
    'rspack.config.js': stub('rspack'),
    'src/index.js': '',
  });
  await build(project);
  for (const name of names)
    expect(project.list(`build/${name}`)).toEqual(['index.js', 'kept/deep/a.txt']);
});

test('the dev server keeps React state across an edit, and updates styles', async () => {
  const counter = (label) => `
    import { useState } from 'react';
    export default function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>${label} {count}</button>;
    }`;
  const project = projectOf("kit('react')", {
    'src/index.js': `import { createRoot } from 'react-dom/client';
      import Counter from './Counter';
      import './index.css';
      createRoot(document.getElementById('root')).render(<Counter />);`,
    'src/Counter.jsx': counter('Old'),
    'src/index.css': 'button { order: 1; }',
  });
  const port = await freePort();
  const server = project.start('rspack', ['dev', '--mode', 'development', '--port', String(port)]);
  await server.waitFor(/compiled/);
  const page = await openPage(`http://127.0.0.1:${port}/deep/link`);
  await page.click('text=Old 0');
  const map = await (await fetch(`http://127.0.0.1:${port}/assets/index.js.map`)).json();
  expect(map.sourcesContent).toContain(counter('Old'));
  project.write({ 'src/Counter.jsx': counter('New') });
  await page.waitForSelector('text=New 1');
  project.write({ 'src/index.css': 'button { order: 2; }' });
  await page.waitForFunction(
    () => getComputedStyle(document.querySelector('button')).order === '2',
  );
  expect(await page.textContent('button')).toBe('New 1');
  expect(page.errors).toEqual([]);
  await server.stop();
});

test('watching follows edits however they are made', async () => {
  const project = projectOf("kit('library', { name: 'App' })", {
    'src/index.js': "export { default } from './deep/word';",
    'src/deep/word.js': "export default 'first';",
  });
  const watcher = project.start('rspack', ['--watch', '--mode', 'development']);
  const expectBuilt = async (word) => {
    const built = () =>
      project.exists('build/index.js') && project.read('build/index.js').includes(`'${word}'`);
    for (const end = Date.now() + 30_000; !built() && Date.now() < end;) await sleep(20);
    expect([word, built()]).toEqual([word, true]);
  };
  await expectBuilt('first');

  // As editors save: a new file takes the old one's place.
  for (const word of ['renamed', 'again']) {
    project.write({ 'src/deep/word.tmp': `export default '${word}';` });
    fs.renameSync(project.path('src/deep/word.tmp'), project.path('src/deep/word.js'));
    await expectBuilt(word);
  }
  // As a change of branch does.
  fs.rmSync(project.path('src/deep'), { recursive: true });
  await watcher.waitFor(/Module not found/);
  project.write({ 'src/deep/word.js': "export default 'restored';" });
  await expectBuilt('restored');
  project.write({ 'src/deep/word.js': "export default 'edited';" });
  await expectBuilt('edited');

  project.write({ 'src/index.js': "export { default } from './new/folder/word';" });
  await watcher.waitFor(/new\/folder/);
  project.write({ 'src/new/folder/word.js': "export default 'created';" });
  await expectBuilt('created');
  await watcher.stop();
});

describe('settings', () => {
  test('they move to where Rspack has them, and the missing ones are named', async () => {
    const project = projectOf(`kit('base', { clean: { dry: true } }), ({ config }) => {
      config.recordsPath('/records.json').parallelism(3).entry('index').add('webpack/hot/poll?100');
      config.output.library('Name').libraryTarget('umd').umdNamedDefine(true);
      config.plugin('hot').use(require('webpack').HotModuleReplacementPlugin);
      config.cache({ type: 'filesystem', cacheDirectory: '/cache', buildDependencies: { a: ['/a.js'] } });
    }`);
    const { value, stderr } = await read(project, '{ ...config, plugins: kinds(config.plugins) }');
    expect(value.output).toEqual({
      path: project.path('build'),
      library: { name: 'Name', type: 'umd', umdNamedDefine: true },
    });
    expect(value.cache).toMatchObject({
      type: 'persistent',
      buildDependencies: ['/a.js'],
      storage: { directory: expect.stringMatching(/cache$/) },
    });
    expect(value.entry.index[1]).toMatch(/@rspack.core.hot.poll\.js\?100$/);
    expect(value.plugins).toEqual({
      hot: 'HotModuleReplacementPlugin',
      'cache-guard': 'CacheGuardPlugin',
    });
    expect(value).not.toHaveProperty('parallelism');
    expect(stderr).toMatch(/clean\.dry[^]*no setting recordsPath/);
  });

  test.each([
    [
      "config.plugin('merge').use(require('webpack').optimize.AggressiveMergingPlugin)",
      /"merge" is webpack's AggressiveMergingPlugin.*Remove it/,
    ],
    ["config.resolve.plugin('paths').use({ apply() {} })", /no resolver plugins, such as "paths"/],
  ])('%s is refused, with the fix', async (code, message) => {
    const project = projectOf(`kit('base'), ({ config }) => void ${code}`);
    await expect(read(project, '0')).rejects.toThrow(message);
  });

  test("rspack() leaves webpack's config as it was, wherever it stands", async () => {
    const { stdout } = await projectOf('').ok('node', [
      '-p',
      `const neutrino = require('@neutrino-kit/core');
       const { stringify } = require('@neutrino-kit/chain');
       const [react, rspack] = ['react', 'rspack'].map((name) => require('@neutrino-kit/' + name)());
       require('@neutrino-kit/core/testing').assertOrderIndependent([react, rspack]);
       const both = neutrino({ use: [rspack, react] }, { mode: 'production' });
       both.rspack();
       stringify(both.webpack()) === stringify(neutrino({ use: [react] }, { mode: 'production' }).webpack())`,
    ]);
    expect(stdout).toBe('true\n');
  });
});
