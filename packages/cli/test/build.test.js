const { gzipSync } = require('node:zlib');
const { pathToFileURL } = require('node:url');
const { createProject, openPage } = require('../../../test-support');
const { contentsOf, json, projectWith, runAfter, STACK_FRAME } = require('./support');

const LIST_MODULES = `process.on('exit', () =>
  require('node:fs').writeFileSync('loaded.txt', Object.keys(require.cache).join('\\n').replaceAll('\\\\', '/')));`;
const TERMINAL = 'process.stderr.isTTY = true;';
const WEB = "kit('web')()";
const RSPACK = `${WEB}, kit('rspack')()`;

describe.each([
  ['webpack', WEB, '@rspack/'],
  ['Rspack', RSPACK, 'node_modules/webpack/'],
])('with %s', (title, use, other) => {
  const project = projectWith(use, {
    'package.json': { name: '</script><b>shop' },
    'src/index.js': "import './a.css';\nimport { text } from './parts/text';\nconsole.log(text);\n",
    'src/parts/text.js': `export const text = '${'long '.repeat(400)}';\n`,
    'src/a.css': 'p { color: red; }\n',
  });

  test('it prints plain lines and a table, and loads only what it needs', async () => {
    const { stdout, stderr } = await runAfter(project, LIST_MODULES, ['build']);
    expect(stdout).toContain(`Building for production with ${title}\nBuilt in `);
    expect(stdout).toMatch(/File +Size +Gzipped\n[^]*index\.\w{8}\.js +2\.\d kB +\d+ B\n +Total/);
    expect(stdout).not.toContain('\x1b');
    expect(stderr).toBe('');
    const unwanted = [
      other,
      'commander',
      'prettier',
      '@babel/core',
      'dev-server/',
      'cli/dist/explain',
    ];
    const loaded = project.read('loaded.txt');
    expect(loaded).toContain('cli/dist/commands/build.js');
    expect(unwanted.filter((name) => loaded.includes(name))).toEqual([]);
  });

  test('--json gives true sizes, and --analyze a page with each module', async () => {
    const { ok, targets, treemap } = await json(project, ['build', '--analyze']);
    const built = Object.entries(contentsOf(project, 'build'));
    expect(ok).toBe(true);
    expect(targets[0].files).toEqual(
      built.map(([name, text]) => ({ name, size: text.length, gzip: gzipSync(text).length })),
    );

    const page = await openPage(pathToFileURL(treemap).href);
    expect(await page.textContent('nav')).toBe('</script><b>shop');
    await page.fill('input', 'TEXT');
    expect(await page.textContent('.match')).toMatch(/text\.js ≈ \d/);
    await page.click('.match');
    expect(await page.textContent('nav')).toMatch(/shop › assets\/index\.\w+\.js/);
    expect(page.errors).toEqual([]);
  });

  test.each(['production', 'development'])(
    'a failed %s build names the file, and leaves the last good output',
    async (mode) => {
      const before = contentsOf(project, 'build');
      project.write({ 'src/parts/text.js': 'export const = 1;\n' });
      const { status, stdout, stderr } = await project.run('neutrino', ['build', '--mode', mode]);
      expect(stderr).toMatch(/error in \.\/src\/parts\/text\.js[^]*export const = 1/);
      expect(stderr).not.toMatch(STACK_FRAME);
      expect(stdout).toMatch(/Failed in .* with 1 error/);
      expect(status).toBe(1);
      expect(contentsOf(project, 'build')).toEqual(before);
    },
  );
});

test('a terminal gets a progress bar, unless it is in CI', async () => {
  const project = projectWith(RSPACK);
  const run = (CI) => runAfter(project, TERMINAL, ['build'], { env: { CI, TERM: 'xterm' } });
  expect((await run(undefined)).stderr).toMatch(/─.* \d+%\r/);
  expect((await run('1')).stderr).toBe('');
});

test('it builds several targets or one, after asynchronous middleware', async () => {
  const project = createProject({
    'config/app.mjs': `
      import node from '@neutrino-kit/node';
      import rspack from '@neutrino-kit/rspack';
      const later = async ({ config }) => {
        console.log('logged');
        config.output.filename(await new Promise((resolve) => setTimeout(resolve, 20, 'late.js')));
      };
      export default ['one', 'two'].map((name) => ({
        name,
        options: { root: '.', mains: { index: name } },
        use: [node(), rspack(), later],
      }));`,
    'src/one.js': "console.log('one');",
    'src/two.js': "console.log('two');",
  });
  const args = ['build', '--config', 'config/app.mjs'];
  const names = async (...more) =>
    (await json(project, [...args, ...more])).targets.map(({ name }) => name);
  expect(await names('--target', 'two')).toEqual(['two']);
  expect(project.exists('build/one')).toBe(false);
  expect(await names()).toEqual(['one', 'two']);
  for (const name of ['one', 'two'])
    expect((await project.ok('node', [`build/${name}/late.js`])).stdout).toBe(`${name}\n`);
  expect((await project.run('neutrino', [...args, '-t', 'tow'])).stderr).toMatch(
    /no target "tow".* The targets are: one, two/,
  );
});

test('--watch builds again after an edit, and survives an error', async () => {
  const project = projectWith("kit('library')({ name: 'Shop' }), kit('rspack')()");
  const watcher = project.start('neutrino', ['build', '--watch']);
  await watcher.waitFor(/Total/);
  project.write({ 'src/index.js': 'const = 1;' });
  await watcher.waitFor(/Failed/);
  project.write({ 'src/index.js': "console.log('two');" });
  await watcher.waitFor(/Failed[^]*Total/);
  expect(project.read('build/index.js')).toContain('two');
  expect((await watcher.stop('SIGINT')).status).toBe(0);
});
