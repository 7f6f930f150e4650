const { findings, lint, lintProject } = require('./support');

const RULES = "rules: { 'no-debugger': 'error', 'no-console': 'warn' }";
const config = (options, more = '') => `{ use: [base(), eslint(${options}), rspack(), ${more}] }`;
const build = (project, bundler, mode) => project.run(bundler, ['build', '--mode', mode]);
const FAULTY = { 'src/index.js': 'debugger;\nconsole.log(1);\n' };

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
  test('the build has the findings of the command line, also from its cache', async () => {
    const project = lintProject(
      config(
        `{ eslint: { ${RULES}, ignorePattern: 'ignored.js', outputReport: { filePath: 'lint.json', formatter: 'json' } } }`,
      ),
      {
        'src/index.js':
          "import './a b.js?query';\nimport './ignored';\nimport('./lazy');\nconsole.log(1);\n",
        'src/a b.js': 'debugger;\n',
        'src/lazy.js': 'console.log(2);\n',
        'src/ignored.js': 'debugger;\n',
      },
      { name: 'my (app) [é]+' },
    );
    const expected = await lint(project);
    expect(expected).toEqual([
      'src/a b.js no-debugger',
      'src/index.js no-console?',
      'src/lazy.js no-console?',
    ]);
    for (const [mode, status] of [
      ['development', 0],
      ['development', 0],
      ['production', 1],
    ]) {
      const result = await build(project, bundler, mode);
      expect(result).toMatchObject({
        status,
        output: expect.stringMatching(/a b\.js[\s│]+1:1\s+error.*no-debugger/),
      });
      expect(findings(project, JSON.parse(project.read('build/lint.json')))).toEqual(expected);
      project.write({ 'build/lint.json': '[]' });
    }
  });

  test('in watch mode, a change is also linted in the files that import it', async () => {
    const project = lintProject(
      config("{ eslint: { rules: { 'import/named': 'error', 'no-debugger': 'error' } } }"),
      {
        'src/index.js': "import { a } from './a';\nexport default 1;\n",
        'src/a.js': 'export const a = 1;\n',
      },
    );
    const watcher = project.start(bundler, ['build', '--watch', '--mode', 'development']);
    await watcher.waitFor(/compiled successfully/);
    project.write({ 'src/a.js': 'export const b = 1;\n' });
    await watcher.waitFor(/index\.js[\s│]+1:10.*import\/named/);
    project.write({ 'src/a.js': 'export const a = 2;\n' });
    await watcher.waitFor(/import\/named[^]*compiled successfully/);
    const { output } = await watcher.stop();
    expect(output.split(/compiled successfully/).at(-1)).not.toContain('import/named');
  });
});

test('fix writes to the source, and a formatter that ESLint dropped gives way with a notice', async () => {
  const project = lintProject(
    config(
      "{ eslint: { fix: true, failOnWarning: true, formatter: 'codeframe', rules: { 'no-var': 'error', 'no-console': 'warn' } } }",
    ),
    {
      'src/index.js': 'var a = 1;\nconsole.log(a);\n',
    },
  );
  const { status, output } = await build(project, 'webpack', 'production');
  expect(status).toBe(1);
  expect(output).toMatch(/formatter "codeframe"[^]*no-console/);
  expect(project.read('src/index.js')).toBe('let a = 1;\nconsole.log(a);\n');
});

test.each([
  ['eslint.config.js', `module.exports = [{ ${RULES} }];`],
  ['.eslintrc.js', `module.exports = { root: true, ${RULES} };`],
])("useEslintrc lints by the project's own %s", async (file, text) => {
  const project = lintProject(config('{ eslint: { useEslintrc: true } }'), {
    ...FAULTY,
    [file]: text,
  });
  if (file !== 'eslint.config.js') require('node:fs').rmSync(project.path('eslint.config.js'));
  expect(await build(project, 'webpack', 'production')).toMatchObject({
    status: 1,
    output: expect.stringContaining('no-debugger'),
  });
});

test('a rule that does not exist fails the build, by name', async () => {
  const project = lintProject(config("{ eslint: { rules: { 'no-debuger': 'error' } } }"), FAULTY);
  const { status, output } = await build(project, 'webpack', 'development');
  expect([status, output]).toEqual([1, expect.stringContaining('no-debuger')]);
  expect(output).not.toMatch(/^\s+at /m);
});
