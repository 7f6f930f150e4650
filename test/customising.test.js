const { createProject, openPage, serve, stub } = require('../test-support');

/** A React project on four presets, with middleware after them. */
const project = (middleware, files) =>
  createProject({
    '.neutrinorc.js': `module.exports = { use: [
      ...['typescript', 'eslint', 'react', 'jest'].map((name) => require('@neutrino-kit/' + name)()),
      ${middleware},
    ] };`,
    'webpack.config.js': stub('webpack'),
    'jest.config.js': stub('jest'),
    'eslint.config.js': stub('eslint'),
    ...files,
  });

test('a moved source folder, a new extension and modules for all styles reach every tool', async () => {
  const app = project(
    `(neutrino) => {
      neutrino.options.source = 'app';
      neutrino.options.extensions = [...neutrino.options.extensions, 'es'];
      neutrino.config.module.rule('style').use('css').options({ modules: true });
      neutrino.config.when(neutrino.mode === 'production', (config) => config.plugin('optimize-css').tap(() => []));
      neutrino.config.module.rule('lint').use('eslint').tap((options) => ({ ...options, rules: { 'no-debugger': 'warn' } }));
    }`,
    {
      'app/index.js': `import { createRoot } from 'react-dom/client';
        import { Hello } from './hello';
        import styles from './plain.css';
        createRoot(document.getElementById('root')).render(<Hello className={styles.loud} />);`,
      'app/hello.es':
        'export const Hello = (props) => <h1 {...props}>Hello</h1>;\nexport function pause() { debugger; }',
      'app/plain.css': '.loud {\n  color: #ff0000;\n}\n',
      'app/typed.ts': 'export const wrong: number = "text";',
      'test/hello.test.es':
        "import { Hello } from '../app/hello';\ntest('renders', () => { expect((<Hello />).type).toBe(Hello); });",
    },
  );
  expect((await app.ok('webpack', ['--mode', 'production'])).output).toMatch(
    /hello\.es.*no-debugger/s,
  );
  const css = app.read(`build/${app.list('build').find((file) => file.endsWith('.css'))}`);
  expect(css).toMatch(/^\.(?!loud)[\w\\-]+\{color:red\}/);
  const page = await openPage(await serve(app.path('build')));
  await page.waitForSelector('h1');
  expect(await page.$eval('h1', (h1) => getComputedStyle(h1).color)).toBe('rgb(255, 0, 0)');

  expect((await app.ok('jest')).output).toMatch('1 passed');
  expect((await app.ok('eslint', ['app'])).output).toMatch(/hello\.es.*no-debugger/s);
  await app.ok('rewrite-tsconfig');
  expect((await app.run('tsc')).output).toMatch(/app\/typed\.ts.*TS2322/);
});

test.each([
  ["config.resolve.extensions.delete('.jsx')", "import './other';", /Can't resolve '\.\/other'/],
  [
    "config.performance.hints('error').maxAssetSize(10)",
    "import './other';",
    /ERROR in asset size limit/,
  ],
])('%s holds in the build', async (change, source, message) => {
  const app = project(`({ config }) => { ${change}; }`, {
    'src/index.js': source,
    'src/other.jsx': 'document.title = "other";',
  });
  const { status, output } = await app.run('webpack', ['--mode', 'production']);
  expect(output).toMatch(message);
  expect(status).toBe(1);
});
