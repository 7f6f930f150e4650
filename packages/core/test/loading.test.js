const { createProject } = require('../../../test-support');

const REPORT =
  "(api) => api.register('report', () => ({ text: 'café', root: api.options.root, mode: api.mode, chain: api.config.get('mode'), name: api.options.packageJson?.name }))";
const COMMONJS = `module.exports = {\n  use: [${REPORT}],\n};\n`;
const ESM = `import 'node:path';\nexport default {\n  use: [${REPORT}],\n};\n`;
const TYPESCRIPT = `const use: unknown[] = [${REPORT}];\nexport default { use };\n`;

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const SAVED = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
};

/** What `neutrino()` gives or throws in a process of its own. */
async function load(files, { args = [], call = 'neutrino()', ...options } = {}) {
  const project = createProject(files);
  project.write({
    '../report.cjs': `const neutrino = require('@neutrino-kit/core');
      try { console.log(JSON.stringify({ ...${call}.report(), env: process.env.NODE_ENV })); }
      catch (error) { console.log(JSON.stringify({ error: error.message })); }`,
  });
  const { stdout } = await project.ok('node', [project.path('../report.cjs'), ...args], options);
  return { project, ...JSON.parse(stdout) };
}

test.each([
  ['.neutrinorc.js', 'commonjs', COMMONJS],
  ['.neutrinorc.js', 'commonjs', ESM],
  ['.neutrinorc.js', 'module', ESM],
  ['.neutrinorc.js', 'module', COMMONJS],
  ['.neutrinorc.cjs', 'module', COMMONJS],
  ['.neutrinorc.mjs', 'commonjs', ESM],
  ['.neutrinorc.ts', 'commonjs', TYPESCRIPT],
  ['.neutrinorc.mts', 'module', TYPESCRIPT],
  ['.neutrinorc.cts', 'module', TYPESCRIPT],
])(
  '%s in a %s project is found from a subfolder, and its folder is the root (%#)',
  async (name, type, text) => {
    const result = await load(
      { [name]: text, 'package.json': { type }, 'a/b/c': '' },
      { cwd: 'a/b' },
    );
    expect(result).toMatchObject({ text: 'café', root: result.project.root });
  },
);

test.each(Object.keys(SAVED))('a config and a package.json may be saved with %s', async (way) => {
  const result = await load({
    '.neutrinorc.js': SAVED[way](COMMONJS),
    'package.json': SAVED[way]('{\n  "name": "naïve"\n}\n'),
  });
  expect(result).toMatchObject({ text: 'café', name: 'naïve' });
});

test.each([
  ['no config', {}, /There is no \.neutrinorc\.js in .* Create one/],
  [
    'two configs',
    { '.neutrinorc.js': '', '.neutrinorc.ts': '' },
    /\.neutrinorc\.js and \.neutrinorc\.ts\. Keep one/,
  ],
  [
    'bad CommonJS',
    { '.neutrinorc.js': '\n\nmodule.exports = {,};' },
    /\.neutrinorc\.js:3: Unexpected token/,
  ],
  [
    'bad ESM',
    { '.neutrinorc.mjs': '\nexport default {,};' },
    /\.neutrinorc\.mjs:2: Unexpected token/,
  ],
  ['bad TypeScript', { '.neutrinorc.ts': '\n\nconst a: = 1;' }, /\.neutrinorc\.ts:3/],
  [
    'a missing package',
    { '.neutrinorc.js': "require('not-here/x')" },
    /:1: .*\nRun: npm install --save-dev not-here$/,
  ],
  [
    'a bad package.json',
    { '.neutrinorc.js': COMMONJS, 'package.json': '{\n  "a": 1,\n}' },
    /package\.json:\d: invalid JSON/,
  ],
  [
    'Latin-1',
    { '.neutrinorc.js': Buffer.from(COMMONJS, 'latin1') },
    /\.neutrinorc\.js:2: .*Save the file as UTF-8/,
  ],
])('%s is an error that says where and why', async (_, files, message) => {
  expect((await load(files)).error).toMatch(message);
});

test.each([
  [
    ['--mode', 'development'],
    'production',
    { mode: 'development', chain: 'development', env: 'development' },
  ],
  [['--mode=production'], 'test', { mode: 'production', chain: 'production', env: 'production' }],
  [[], 'test', { mode: 'test', chain: 'development', env: 'test' }],
  [[], undefined, { mode: 'production', chain: undefined, env: 'production' }],
])('%j with NODE_ENV %s', async (args, NODE_ENV, expected) => {
  const { mode, chain, env } = await load(
    { '.neutrinorc.js': COMMONJS },
    { args, env: { NODE_ENV } },
  );
  expect({ mode, chain, env }).toEqual(expected);
});

test('an explicit mode beats both, and leaves the process alone', async () => {
  const call = "neutrino(undefined, { mode: 'development' })";
  const result = await load(
    { '.neutrinorc.js': COMMONJS },
    { call, args: ['--mode=production'], env: { NODE_ENV: 'test' } },
  );
  expect(result).toMatchObject({ mode: 'development', env: 'test' });
});
