const { lint, lintBothForms, lintProject } = require('./support');

test('an old config runs in both forms, from any folder, and the user beats every preset', async () => {
  const project = lintProject(
    `{ options: { output: 'out [1]' }, use: [
      eslint({
        exclude: [require('path').join(__dirname, 'src/vendor')],
        eslint: {
          globals: ['VERSION'],
          ignorePattern: '*.min.js',
          rules: { 'no-unused-vars': 'warn', '@typescript-eslint/no-explicit-any': 'off', semi: 'off', 'babel/semi': ['error', 'always'] },
          baseConfig: {
            parser: 'babel-eslint',
            plugins: ['babel'],
            env: { browser: true },
            extends: ['eslint:recommended', './team.json'],
            overrides: [{ files: ['*.loose.js'], excludedFiles: 'strict.*', rules: { eqeqeq: 'off' } }],
          },
        },
      }),
      typescript(), base(), jest(),
      (neutrino) => neutrino.addSupportedExtensions('es6'),
    ] }`,
    {
      'team.json':
        '// Shared.\n{ "rules": { "eqeqeq": "error", "@typescript-eslint/ban-ts-comment": "off", "jest/no-focused-tests": "warn" } }',
      'src/clean.js':
        'export class A { b = window?.c ?? VERSION; }\nexport const d = <p>{process.env.E}</p>;\n',
      'src/faults.js': 'const unused = 1\nexport default missing == 2;\n',
      'src/a.loose.js': 'export default (a) => a == 2;\n',
      'src/strict.loose.js': 'export default (a) => a == 2;\n',
      'src/late.es6': 'debugger;\n',
      'src/types.ts':
        'const unused = 1;\n// @ts-ignore\nexport type F = (named: any) => NodeJS.Process;\nexport namespace N { export const a = 1; }\n',
      'test/a.test.js': "it.only('runs', () => { expect(1).toBe(1); });\n",
      'src/vendor/a.js': 'debugger;\n',
      'src/a.min.js': 'debugger;\n',
      'out [1]/index.js': 'debugger;\n',
    },
    { name: 'my (app) [é]+' },
  );
  const expected = [
    'src/faults.js eqeqeq',
    'src/faults.js no-undef',
    'src/faults.js no-unused-vars?',
    'src/faults.js semi',
    'src/late.es6 no-debugger',
    'src/strict.loose.js eqeqeq',
    'src/types.ts @typescript-eslint/no-namespace',
    'src/types.ts @typescript-eslint/no-unused-vars?',
    'test/a.test.js jest/no-focused-tests?',
  ];
  expect(await lintBothForms(project)).toEqual(expected);
  const fromAbove = [
    '--config',
    project.path('eslint.config.js'),
    '--no-warn-ignored',
    project.path('src/a.loose.js'),
    project.path('src/strict.loose.js'),
    project.path('out [1]/index.js'),
  ];
  expect(await lint(project, { cwd: '..', args: fromAbove })).toEqual([
    'src/strict.loose.js eqeqeq',
  ]);
});

test('import rules resolve aliases as webpack does, and Babel parses decorators', async () => {
  const requests = {
    prefix: '@/lib/a',
    folder: '@/lib',
    exact: 'one',
    'below-exact': 'one/a',
    second: 'many/a',
    empty: 'nothing/at/all',
    query: '@/lib/a?raw',
    builtin: 'node:fs',
    missing: '@/lib/b',
    'shadowed-package': 'semver/functions/coerce',
  };
  const project = lintProject(
    `{ use: [
      eslint({ eslint: { rules: { 'import/no-unresolved': 'error' } } }),
      base({ babel: { plugins: [['@babel/plugin-proposal-decorators', { legacy: true }]] } }),
      ({ config, options: { source } }) => {
        config.resolve.alias.set('@', source).set('one$', source + '/lib').set('nothing', false)
          .set('many', [source + '/none', source + '/lib']).set('semver', source + '/lib');
      },
    ] }`,
    {
      'src/lib/a.js': 'export default class { @observed a = <b />; }\n',
      'src/lib/index.jsx': '',
      ...Object.fromEntries(
        Object.entries(requests).map(([name, request]) => [
          `src/${name}.js`,
          `import '${request}';\n`,
        ]),
      ),
    },
  );
  expect(await lintBothForms(project, { cwd: 'src' })).toEqual(
    ['below-exact', 'missing', 'shadowed-package'].map(
      (name) => `src/${name}.js import/no-unresolved`,
    ),
  );
});

test('each target is linted by its own settings', async () => {
  const target = (name, env, rules) =>
    `{ name: '${name}', options: { mains: { index: '${name}' } },
       use: [base(), eslint({ eslint: { envs: ['${env}'], rules: { 'no-undef': 'error', ${rules} } } })] }`;
  const code = 'console.log(window, __dirname);\n';
  const project = lintProject(
    `[${target('client', 'browser', "'no-console': 'warn'")}, ${target('server', 'node', '')}]`,
    {
      'src/client/index.js': code,
      'src/server.js': code,
      'src/shared.js': code,
      'build/server/index.js': code,
    },
  );
  expect(await lintBothForms(project)).toEqual([
    'src/client/index.js no-console?',
    'src/client/index.js no-undef',
    'src/server.js no-undef',
    'src/shared.js no-console?',
  ]);
});

test("patterns start at their own target's root, and a source in a dot folder is linted", async () => {
  const target = (name, source) =>
    `{ name: '${name}', options: { root: __dirname + '/apps/${name}', source: '${source}' }, use: [eslint({ eslint: {
        ignorePattern: '/${source}/${name}.js',
        baseConfig: { overrides: [{ files: '${source}/**', rules: { 'no-debugger': 'error' } }] } } })] }`;
  const files = ['a/src/a', 'a/src/b', 'a/other', 'b/.src/a', 'b/.src/b'].map((name) => [
    `apps/${name}.js`,
    'debugger;\n',
  ]);
  const project = lintProject(
    `[${target('a', 'src')}, ${target('b', '.src')}]`,
    Object.fromEntries(files),
  );
  expect(await lintBothForms(project)).toEqual([
    'apps/a/src/b.js no-debugger',
    'apps/b/.src/a.js no-debugger',
  ]);
});
