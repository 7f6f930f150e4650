const fs = require('node:fs');
const { createProject } = require('../../../test-support');

// The loader reads what it appends from a closure, so no bundler can notice a change by itself.
const CONFIG = (word) => `
  const fromFile = require('./config/word');
  const preset = require('word-preset');
  module.exports = {
    use: [
      require('@neutrino-kit/library')({ name: 'App', libraryTarget: 'commonjs2', externals: false, env: { SHOWN: 'unset' } }),
      require('@neutrino-kit/rspack')(),
      (neutrino) => {
        const words = () => [own, fromFile, preset.word, neutrino.mode];
        neutrino.config.module.rule('words').test(/index\\.js$/).include.add(neutrino.options.source).end()
          .use('words').loader(require.resolve('./config/loader')).options({ words });
      },
    ],
  };
  const own = '${word}';`;

const LOADER = (mark) => `
  module.exports = function (source) {
    console.log('loader ran');
    return source + ';export const words = ' + JSON.stringify([...this.getOptions().words(), '${mark}']);
  };`;

const presetOf = (version) => ({
  'node_modules/word-preset/package.json': { name: 'word-preset', version },
  'node_modules/word-preset/index.js': `exports.word = 'preset ${version}';`,
});

describe.each(['webpack', 'rspack'])('the persistent cache on %s', (bundler) => {
  const project = createProject({
    '.neutrinorc.js': CONFIG('config 1'),
    '.browserslistrc': 'chrome 120',
    'config/word.js': "module.exports = require('./deep.json');",
    'config/deep.json': '"file 1"',
    'config/loader.js': LOADER('loader 1'),
    [`${bundler}.config.js`]: `module.exports = require('@neutrino-kit/core')().${bundler}();`,
    'src/index.js': `
      export { default as dependency } from 'dependency';
      export { default as other } from './other';
      export const shown = process.env.SHOWN;
      export const optional = (value) => value?.key;`,
    'src/other.js': "export default 'source 1';",
    'node_modules/dependency/package.json': { name: 'dependency', version: '1.0.0' },
    'node_modules/dependency/index.js': "module.exports = 'dependency 1';",
    ...presetOf('1.0.0'),
  });
  const cache = `node_modules/.cache/neutrino-kit/${bundler}`;

  async function build({ mode = 'production', env } = {}) {
    const { output } = await project.ok(bundler, ['--mode', mode], { env });
    const code = project.read('build/index.js');
    const module = {};
    new Function('module', 'exports', code)(module, {});
    return { ...module.exports, code, compiled: output.includes('loader ran') };
  }

  test('a second build compiles nothing, and gives the same file', async () => {
    const first = await build();
    expect(first).toMatchObject({
      compiled: true,
      shown: 'unset',
      words: ['config 1', 'file 1', 'preset 1.0.0', 'production', 'loader 1'],
    });
    expect(first.code).toContain('?.');
    expect(project.list(cache)).not.toEqual([]);
    fs.rmSync(project.path('build'), { recursive: true });
    expect(await build({ env: { UNRELATED: '1' } })).toMatchObject({
      compiled: false,
      code: first.code,
    });
  });

  test('an edited source is compiled, and the others are not', async () => {
    project.write({ 'src/other.js': "export default 'source 2';" });
    expect(await build()).toMatchObject({ other: 'source 2', compiled: false });
  });

  test.each([
    ['the config file', { '.neutrinorc.js': CONFIG('config 2') }, 'config 2'],
    ['a file that it requires, at any depth', { 'config/deep.json': '"file 2"' }, 'file 2'],
    ["a preset's version", presetOf('1.0.1'), 'preset 1.0.1'],
    ["the project's own loader", { 'config/loader.js': LOADER('loader 2') }, 'loader 2'],
  ])('a change to %s is not served stale', async (_, files, word) => {
    project.write(files);
    expect((await build()).words).toContain(word);
  });

  test('nor is a change to browserslist', async () => {
    project.write({ '.browserslistrc': 'chrome 70' });
    expect((await build()).code).not.toContain('?.');
  });

  test('nor an exposed variable, from the process or from a file', async () => {
    expect((await build({ env: { SHOWN: 'process' } })).shown).toBe('process');
    project.write({ '.env': 'SHOWN=file' });
    expect((await build()).shown).toBe('file');
  });

  test('nor a patched dependency', async () => {
    project.write({
      'patches/dependency+1.0.0.patch': 'a patch',
      'node_modules/dependency/index.js': "module.exports = 'dependency 2';",
    });
    expect((await build()).dependency).toBe('dependency 2');
  });

  test('each mode has a cache of its own', async () => {
    expect((await build({ mode: 'development' })).words).toContain('development');
    const again = await build();
    expect(again.words).toContain('production');
    expect(again.compiled).toBe(false);
  });

  test('on CI, it outlives a checkout that changes the time of every file', async () => {
    const env = { CI: 'true' };
    await build({ env });
    const earlier = new Date(Date.now() - 60_000);
    fs.utimesSync(project.path('src/index.js'), earlier, earlier);
    expect((await build({ env })).compiled).toBe(false);
    await build();
  });

  test.each([
    ['cut in half', () => true, (size) => size >> 1],
    ['cut short in its packs alone', (file) => !/index|meta/.test(file), (size) => size - 9],
    ['emptied', () => true, () => 0],
  ])('a cache that is %s still gives the right build', async (_, picks, sizeOf) => {
    const good = project.read('build/index.js');
    const files = project.list(`${cache}/production`).filter(picks);
    expect(files).not.toEqual([]);
    for (const file of files.map((name) => project.path(cache, 'production', name))) {
      fs.truncateSync(file, Math.max(0, sizeOf(fs.statSync(file).size)));
    }
    fs.rmSync(project.path('build'), { recursive: true });
    expect((await build()).code).toBe(good);
  });

  test('and it recovers', async () => {
    expect((await build()).compiled).toBe(false);
  });
});

test.each([
  ['cache: false', 'base({ cache: false })', undefined],
  [
    "the user's own setting",
    "base(), ({ config }) => void config.cache({ type: 'memory' })",
    'memory',
  ],
])('%s wins', async (_, use, type) => {
  const project = createProject({ 'src/index.js': '' });
  const { stdout } = await project.ok('node', [
    '-p',
    `const base = require('@neutrino-kit/base');
     const adapters = require('@neutrino-kit/core')({ use: [${use}, require('@neutrino-kit/rspack')()] });
     [adapters.webpack(), adapters.rspack()].map(({ cache }) => String(cache?.type)).join()`,
  ]);
  expect(stdout.trim()).toBe(`${type},${type}`);
});
