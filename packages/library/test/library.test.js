const vm = require('node:vm');
const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
const eslint = require('@neutrino-kit/eslint');
const jestPreset = require('@neutrino-kit/jest');
const library = require('@neutrino-kit/library');
const typescript = require('@neutrino-kit/typescript');
const { createProject, openPage, serve, stub } = require('../../../test-support');

const ODD_NAME = `my-lib.js "é' \\ </script> [x] $&`;

const TARGETS = {
  umd: { name: 'Greet', externals: { globals: { 'loud-words': 'Words.loud' } } },
  direct: { name: ODD_NAME, libraryExport: 'default', externals: { whitelist: [/^loud/] } },
  babel: { name: 'Greet', compiler: 'babel', externals: false },
  commonjs: { name: 'Greet', libraryTarget: 'commonjs2', target: 'node' },
  esm: { name: 'Greet', libraryTarget: 'module' },
  global: {
    name: 'Greet',
    libraryTarget: 'var',
    externals: { globals: { 'loud-words': ['Words', 'loud'] } },
  },
};

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
  let project;
  let output;

  beforeAll(async () => {
    project = createProject({
      '.neutrinorc.js': `
        module.exports = Object.entries(${JSON.stringify(TARGETS, (_, value) => (value instanceof RegExp ? 'REGEXP' : value)).replace('"REGEXP"', '/^loud/')}).map(([name, options]) => ({
          name,
          use: [require('@neutrino-kit/library')(options), ${bundler === 'rspack'} && require('@neutrino-kit/rspack')()],
        }));`,
      [`${bundler}.config.js`]: stub(bundler),
      'node_modules/loud-words/package.json': { name: 'loud-words' },
      'node_modules/loud-words/index.js':
        'module.exports = function (text) { return text.toUpperCase(); };',
      'node_modules/loud-words/mark.js': "module.exports = '!';",
      'src/hello.js': "export default 'hello';",
      'src/index.js': `
        import loud from 'loud-words';
        import mark from 'loud-words/mark.js';
        export const version = 1;
        export default async function greet(name) {
          const { default: hello } = await import('./hello');
          return loud(\`\${hello} \${name}\`) + mark;
        }`,
      'build/page.html': `
        <meta charset="utf-8" />
        <script>window.Words = { loud: function (text) { return 'page ' + text; } };</script>
        <script src="umd/index.js"></script>
        <script src="direct/index.js"></script>`,
    });
    ({ output } = await project.ok(bundler, ['--mode', 'production']));
  });

  const evaluate = async (code) =>
    (
      await project.ok('node', [
        '--input-type=module',
        '-e',
        `
    const require = (await import('node:module')).createRequire(process.cwd() + '/');
    console.log(${code});`,
      ])
    ).output.trim();

  test('every format loads in Node, and its async functions run', async () => {
    const results = await evaluate(`[
      await require('./build/umd').default('umd'),
      await require('./build/direct')('direct'),
      await require('./build/babel').default('babel'),
      await require('./build/commonjs').default('commonjs'),
      await (await import('./build/esm/index.mjs')).default('esm'),
      (await import('./build/esm/index.mjs')).version,
    ].join()`);
    expect(results).toBe('HELLO UMD!,HELLO DIRECT!,HELLO BABEL!,HELLO COMMONJS!,HELLO ESM!,1');
  });

  test('UMD loads from a script tag, with its globals and under any name', async () => {
    const page = await openPage(`${await serve(project.path('build'))}/page.html`);
    expect(await page.evaluate(() => globalThis.Greet.default('you'))).toBe('page hello you!');
    expect(await page.evaluate((name) => globalThis[name]('you'), ODD_NAME)).toBe('HELLO YOU!');
    expect(page.errors).toEqual([]);
  });

  test('a global library reads its dependencies from globals', async () => {
    const context = { Words: { loud: (text) => `global ${text}` } };
    context.self = context;
    vm.runInNewContext(project.read('build/global/index.js'), context);
    expect(await context.Greet.default('you')).toBe('global hello you!');
  });

  test('dependencies stay out unless listed, and the code is ES5 with a map', () => {
    const holds = (file) => project.read(`build/${file}`).includes('toUpperCase');
    expect(['umd/index.js', 'commonjs/index.js', 'esm/index.mjs'].filter(holds)).toEqual([]);
    expect(['direct/index.js', 'babel/index.js'].every(holds)).toBe(true);
    expect(project.read('build/umd/index.js')).not.toMatch(/=>|\b(const|let|async function)\b|`/);
    expect(project.list('build/umd')).toEqual(['index.js', 'index.js.map']);
  });

  test('the only notice is for whitelist', () => {
    expect(output.split('\n').filter((line) => /whitelist|warning|deprecat/i.test(line))).toEqual([
      expect.stringContaining('externals.allowlist'),
    ]);
  });
});

describe('the config', () => {
  const { root } = createProject({ 'src/index.js': '' });
  const configOf = (use, mode = 'production') =>
    neutrino({ options: { root }, use }, { mode }).webpack();

  test('a name is required, and one that would be code is refused', () => {
    expect(() => library()).toThrow('needs the option "name"');
    expect(() => configOf([library({ name: '' })])).toThrow('is empty');
    expect(() => configOf([library({ name: 'a; b()', libraryTarget: 'var' })])).toThrow(
      'is not an identifier',
    );
    expect(() => configOf([library({ name: 'a[id]' })])).toThrow('holds [id]');
    expect(() => configOf([library({ name: 'a"', libraryTarget: 'amd' })])).toThrow(
      'AMD module id',
    );
    expect(() => library({ name: 'A', libraryTarget: 'esm' })).toThrow(
      /"libraryTarget" must be .*module/,
    );
  });

  test('a format set on the chain is followed', () => {
    const { output, plugins } = configOf([
      library({ name: 'A' }),
      ({ config }) => void config.output.libraryTarget('commonjs2'),
    ]);
    expect(output.library).toBeUndefined();
    expect(plugins.find((plugin) => plugin.__pluginName === 'externals').settings.type).toBe(
      'commonjs2',
    );
  });

  test('tests get the dependencies bundled', () => {
    expect(configOf([library({ name: 'A' })], 'test').externals).toBeUndefined();
  });

  test('any order gives the same output', () => {
    const options = { root };
    assertOrderIndependent([library({ name: 'A' }), typescript(), eslint()], {
      options,
      modes: ['development'],
    });
    assertOrderIndependent([library({ name: 'A' }), typescript(), jestPreset()], {
      options,
      modes: ['production'],
    });
  });
});
