const fs = require('node:fs');
const { createProject } = require('../../../test-support');

// A package laid out as the kit's are, and a temporary folder of its own for the bytecode.
const project = createProject({
  'kit/dist/index.js': `
    require = require('@neutrino-kit/core/startup').quickRequire(module, require);
    exports.get = (request) => require(request);`,
  'kit/dist/word.js': "module.exports = () => 'one';",
  'kit/dist/folder/index.js': "module.exports = require('../word');",
  'kit/dist/dynamic.js': "module.exports = () => import('node:os');",
  'kit/dist/throws.js': "\n\nthrow new Error('no');",
  'tmp/.keep': '',
});
const env = Object.fromEntries(
  ['TMPDIR', 'TMP', 'TEMP'].map((name) => [name, project.path('tmp')]),
);

async function print(code) {
  const args = [
    '-e',
    `const { get } = require('./kit/dist'); (async () => console.log(${code}))()`,
  ];
  return (
    await project.ok('node', args, { env: { ...env, NODE_V8_COVERAGE: undefined } })
  ).stdout.trim();
}
const word = () => print("get('./word')()");
const cacheFile = () =>
  project.path(
    'tmp',
    project.list('tmp').find((file) => file !== '.keep'),
  );

test("it gives Node's own modules: folders, import(), errors and stack traces", async () => {
  const throws =
    "(() => { try { get('./throws'); } catch (error) { return /throws.js:3:/.test(error.stack); } })()";
  expect(
    await print(
      `get('./word') === require('./kit/dist/word'), get('./folder') === get('./word'), 'EOL' in await get('./dynamic')(), ${throws}, ${throws}`,
    ),
  ).toBe('true true true true true');
  await expect(print("get('./missing')")).rejects.toThrow("Cannot find module './missing'");
});

test("a folder's index has its bytecode kept too", async () => {
  expect(await print("get('./folder')()")).toBe('one');
  expect(fs.readFileSync(cacheFile(), 'latin1')).toMatch(/folder\W+index\.js/);
});

test('the bytecode is reused, but not after an edit that keeps the length', async () => {
  expect(await word()).toBe('one');
  const { ino } = fs.statSync(cacheFile());
  expect(await word()).toBe('one');
  expect(fs.statSync(cacheFile()).ino).toBe(ino);
  project.write({ 'kit/dist/word.js': "module.exports = () => 'two';" });
  expect(await word()).toBe('two');
});

test('a truncated cache is written anew', async () => {
  const cut = fs.statSync(cacheFile()).size - 5;
  fs.truncateSync(cacheFile(), cut);
  expect(await word()).toBe('two');
  expect(fs.statSync(cacheFile()).size).not.toBe(cut);
});

test('bytecode that is damaged, at its full length, is not run', async () => {
  const content = fs.readFileSync(cacheFile());
  // The function's string constant, past the entry's copy of the source.
  const constant = content.indexOf('two', content.indexOf("'two'") + 5);
  expect(constant).toBeGreaterThan(0);
  content.write('bad', constant);
  fs.writeFileSync(cacheFile(), content);
  expect(await word()).toBe('two');
  expect(fs.readFileSync(cacheFile()).includes('bad')).toBe(false);
});

test('a folder that others can write to is not used, where folders have modes', async () => {
  const file = cacheFile();
  fs.rmSync(file);
  fs.chmodSync(require('node:path').dirname(file), 0o777);
  expect(await word()).toBe('two');
  expect(fs.existsSync(file)).toBe(process.platform === 'win32');
});

test('an ES module may import presets before the packages that they use', async () => {
  const { stdout } = await project.ok('node', [
    '--input-type=module',
    '-e',
    `import react from '@neutrino-kit/react';
     import web, { webSchema } from '@neutrino-kit/web';
     import base from '@neutrino-kit/base';
     import neutrino from '@neutrino-kit/core';
     console.log(typeof web, typeof base, typeof webSchema, neutrino({ use: [react()] }).babel().presets.length);`,
  ]);
  expect(stdout).toBe('function function object 2\n');
});

test("webpack's bytecode is kept where Node does not keep it, and ES module loaders still load", async () => {
  const app = createProject({
    'src/index.js': 'console.log(WORD);',
    'loader.mjs': "export default (code) => code.replace('WORD', '6 * 7');",
    'webpack.config.js': `module.exports = require('@neutrino-kit/core')({
      use: [({ config }) => void config.module.rule('word').use('word').loader('./loader.mjs')],
    }).webpack();`,
    'tmp/.keep': '',
  });
  const own = Object.fromEntries(Object.keys(env).map((name) => [name, app.path('tmp')]));
  for (let run = 0; run < 2; run += 1) {
    await app.ok('webpack', ['--mode', 'none'], { env: { ...own, NODE_V8_COVERAGE: undefined } });
    expect((await app.ok('node', ['dist/main.js'])).stdout).toBe('42\n');
  }
  const isKept = app.list('tmp').some((file) => /neutrino-kit-code.*-webpack/.test(file));
  expect(isKept).toBe(!require('node:module').enableCompileCache);
});
