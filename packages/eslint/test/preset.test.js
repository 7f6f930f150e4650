const base = require('@neutrino-kit/base');
const neutrino = require('@neutrino-kit/core');
const eslint = require('@neutrino-kit/eslint');
const airbnb = require('@neutrino-kit/eslint/airbnb');
const { createProject } = require('../../../test-support');
const { lint, lintProject } = require('./support');

const load = (use, files) =>
  neutrino(
    { options: { root: createProject({ 'src/index.js': '', ...files }).root }, use },
    { mode: 'production' },
  );
const rulesOf = (rules) => eslint({ eslint: { rules } });

test('every order gives the same output, and the eslintrc form loads no plugin', async () => {
  const project = lintProject(
    '{ use: [eslint(), typescript(), typescriptLint({ indent: true }), react(), jest()] }',
    {
      'src/index.tsx': '',
      'check.js': `
      const neutrino = require('@neutrino-kit/core');
      const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
      neutrino().eslintrc();
      neutrino().tsconfig();
      console.log(Object.keys(require.cache).filter((file) => /node_modules.(@?(typescript|eslint|babel|swc)|webpack[^-])/.test(file)));
      assertOrderIndependent(require('./.neutrinorc').use, { modes: ['production'], adapters: ['eslintrc', 'tsconfig', 'babel'] });`,
    },
  );
  expect((await project.ok('node', ['check.js'])).output).toBe('[]\n');
});

test('with no build preset, a repository of TypeScript packages and CommonJS tests is linted', async () => {
  const project = lintProject(
    "{ use: [eslint({ eslint: { ignorePattern: 'dist', baseConfig: { extends: 'eslint:recommended', env: { node: true } } } }), typescript(), jest()] }",
    {
      'packages/a/src/index.ts':
        'export const a: any = 1;\nexport function b(c: 1): 1;\nexport function b(c: number) { return c; }\n',
      'packages/a/dist/index.js': 'debugger;\n',
      'packages/a/test/a.test.js':
        "const a = require('..');\ntest.only('a', () => expect(a).toBe(__dirname));\n",
      'scripts/build.js': 'module.exports = missing;\n',
    },
  );
  expect(await lint(project)).toEqual([
    'packages/a/src/index.ts @typescript-eslint/no-explicit-any',
    'packages/a/test/a.test.js jest/no-focused-tests',
    'scripts/build.js no-undef',
  ]);
});

test('the rule follows the extensions and folders, and a tap reaches both tools', () => {
  const project = load([
    rulesOf({ semi: ['error', 'always', { omitLastInOneLineBlock: true }] }),
    base(),
    ({ config, options }) => {
      options.extensions = ['js', 'es6'];
      options.tests = 'spec';
      config.module
        .rule('lint')
        .use('eslint')
        .tap((given) => ({ ...given, rules: { ...given.rules, eqeqeq: 'warn' } }));
    },
  ]);
  const { module, plugins } = project.webpack();
  const rule = module.rules.find(({ enforce }) => enforce === 'pre');
  expect(String(rule.test)).toBe('/\\.(js|es6)$/');
  expect(rule.include).toEqual([expect.stringMatching(/src$/), expect.stringMatching(/spec$/)]);
  const { description } = plugins.find(
    ({ constructor }) => constructor.name === 'LintPlugin',
  ).options;
  expect(description.blocks[0].rules).toEqual(project.eslintrc().rules);
  expect(project.eslintrc().rules).toMatchObject({ eqeqeq: 'warn' });
});

test("a rule's array replaces, and a severity alone keeps the options", () => {
  const baseConfig = {
    rules: {
      semi: ['error', 'always', { omitLastInOneLineBlock: true }],
      quotes: ['error', 'single'],
    },
  };
  const { rules } = load([
    eslint({ eslint: { baseConfig, rules: { semi: ['error', 'never'], quotes: 'warn' } } }),
  ]).eslintrc();
  expect(rules).toEqual({ semi: ['error', 'never'], quotes: ['warn', 'single'] });
});

test.each([
  ['build: false', [eslint({ build: false, eslint: { rules: { semi: 2 } } })]],
  [
    'deleting the rule',
    [rulesOf({ semi: 2 }), ({ config }) => void config.module.rules.delete('lint')],
  ],
])('%s leaves only the command line', (_, use) => {
  const project = load([base(), ...use]);
  expect(JSON.stringify(project.webpack().module)).not.toContain('eslint');
  expect(project.webpack().plugins.map(({ __pluginName: id }) => id)).toEqual(['sync-reads']);
  expect(project.eslintrc().rules).toEqual({ semi: 2 });
});

test('rules of older tools get their present names, each with a notice', async () => {
  const rules = { quotes: 0, '@typescript-eslint/quotes': 2, 'babel/new-cap': 1, 'valid-jsdoc': 2 };
  const project = lintProject(`{ use: [eslint({ eslint: { rules: ${JSON.stringify(rules)} } })] }`);
  const { stdout, stderr } = await project.ok('node', [
    '-p',
    "JSON.stringify(require('./.eslintrc').rules)",
  ]);
  expect(JSON.parse(stdout)).toEqual({ quotes: 2, 'new-cap': 1 });
  expect(stderr).toMatch(
    /is now "quotes".*\n.*is now "new-cap".*\n.*"valid-jsdoc" no longer exists/,
  );
});

test('the config is the same from a subfolder and from above', async () => {
  const project = lintProject('{ use: [eslint(), typescript(), jest()] }', { 'src/index.ts': '' });
  const print = ['-p', 'JSON.stringify(require(process.argv[1]))', project.path('.eslintrc.js')];
  const outputs = await Promise.all(
    ['.', 'src', '..'].map((cwd) => project.ok('node', print, { cwd })),
  );
  expect(new Set(outputs.map(({ output }) => output)).size).toBe(1);
});

test('with TypeScript 7, which typescript-eslint cannot use, only JavaScript is linted', async () => {
  const project = lintProject(
    "{ use: [eslint({ eslint: { rules: { 'no-debugger': 2 } } }), typescript()] }",
    {
      'node_modules/typescript/package.json': { version: '7.0.2' },
      'node_modules/typescript-eslint/index.js': "throw new Error('Loaded.');",
      'node_modules/@typescript-eslint/parser/index.js': "throw new Error('Loaded.');",
      'src/a.js': 'debugger;',
      'src/b.ts': 'let b: 1; debugger;',
    },
  );
  expect(await lint(project)).toEqual(['src/a.js no-debugger']);
  expect((await project.ok('node', ['.eslintrc.js'])).stderr).toContain(
    'TypeScript files are not linted',
  );
});

test('extends takes a flat config', async () => {
  const flat = [
    { ignores: ['src/made.js'] },
    { rules: { 'no-undef': 2 } },
    { files: ['src/*.js'], languageOptions: { globals: { A: 'readonly' } } },
  ];
  const project = lintProject(
    "{ use: [eslint({ eslint: { baseConfig: { extends: 'team' } } })] }",
    {
      'node_modules/eslint-config-team/index.js': `module.exports = ${JSON.stringify(flat)};`,
      ...Object.fromEntries(['src/a.js', 'lib/a.js'].map((file) => [file, 'A();'])),
      'src/made.js': 'B();',
    },
  );
  expect(await lint(project)).toEqual(['lib/a.js no-undef']);
});

test.each([
  [{}, 'detect'],
  [{ react: { version: '16.14' } }, '16.14'],
])("React's rules are told a version, given %j", (settings, version) => {
  const project = load([eslint({ eslint: { baseConfig: { plugins: ['react'], settings } } })]);
  expect(project.eslintrc().settings).toEqual({ react: { version } });
});

test('.eslintignore is read as people save it', () => {
  const files = {
    '.eslintignore': Buffer.from('\uFEFF# Comment\r\nvendór\r\n\r\n!.storybook\r\n', 'utf16le'),
  };
  expect(load([eslint()], files).eslintrc().ignorePatterns).toEqual([
    '.*',
    '/coverage',
    '/build',
    'vendór',
    '!.storybook',
  ]);
});

test.each([
  [
    () => eslint({ eslint: { extends: [] } }),
    /no option "eslint.extends".*belong in eslint.baseConfig/,
  ],
  [
    () => airbnb({ eslint: { rule: {} } }),
    /airbnb has no option "eslint.rule". Did you mean "rules"/,
  ],
  [() => eslint({ eslint: { rulePaths: ['rules'] } }), /Make them a plugin/],
  [() => load([eslint(), airbnb()]), /"lint"/],
  [() => load([eslint({ eslint: { useEslintrc: true } })]).eslintrc(), /useEslintrc is true/],
  [
    () => load([rulesOf({ 'absent/rule': 'error' })]).eslint(),
    /npm install --save-dev eslint-plugin-absent$/,
  ],
  [
    () => load([eslint({ eslint: { plugins: ['@team/absent', 'other'] } })]).eslint(),
    /npm install --save-dev @team\/eslint-plugin-absent eslint-plugin-other$/,
  ],
  [
    () => load([eslint({ eslint: { baseConfig: { extends: 'absent' } } })]).eslint(),
    /npm install --save-dev eslint-config-absent$/,
  ],
  [
    () =>
      load([eslint({ eslint: { configFile: 'a.json' } })], {
        'a.json': { extends: './a.json' },
      }).eslint(),
    /extends itself/,
  ],
  [
    () =>
      load([eslint({ eslint: { configFile: 'a.json' } })], { 'a.json': '{\n"rules": }' }).eslint(),
    /a\.json:2: invalid JSON/,
  ],
  [
    () => load([eslint({ eslint: { ignorePath: 'absent' } })]).eslint(),
    /ignorePath.*does not exist/,
  ],
])('a mistake is an error with its fix: %#', (mistake, message) => {
  expect(mistake).toThrow(message);
});
