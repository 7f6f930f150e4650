const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { createProject, stub } = require('../../../test-support');

const CACHE = 'node_modules/.cache/neutrino-kit/rspack';
const word = (text) => ({ 'src/index.js': `document.title = '${text}';` });

const projectOf = () =>
  createProject({
    '.neutrinorc.js': `
      const kit = (name, options) => require('@neutrino-kit/' + name)(options);
      module.exports = {
        options: { output: process.env.OUTPUT ?? 'build' },
        use: [kit('web', { html: { template: 'src/page.js' } }), kit('rspack')],
      };`,
    'rspack.config.js': stub('rspack'),
    'src/page.js': "export default () => '<!doctype html><p>Page</p>';",
    ...word('first'),
  });

const watch = (project, OUTPUT = 'build') =>
  project.start('rspack', ['--watch', '--mode', 'development'], { env: { OUTPUT } });

async function expectBuilt(project, text, output = 'build') {
  const file = `${output}/assets/index.js`;
  const built = () => project.exists(file) && project.read(file).includes(`'${text}'`);
  for (const end = Date.now() + 30_000; !built() && Date.now() < end;) await sleep(5);
  expect([text, built()]).toEqual([text, true]);
}

test("quick edits do not end a watcher, though a template's compiler runs for each", async () => {
  const project = projectOf();
  const watcher = watch(project);
  await expectBuilt(project, 'first');
  for (let count = 0; count < 20; count += 1) {
    project.write(word(`edit ${count}`));
    await expectBuilt(project, `edit ${count}`);
  }
  expect((await watcher.stop()).output).not.toMatch(/panic/i);
  // Rspack gives each compiler that saves a folder of its own.
  const savers = fs.readdirSync(project.path(CACHE, 'development'));
  expect(savers.filter((name) => name.startsWith('rspack_v_'))).toHaveLength(1);
});

test('a second process goes without the cache, and takes it over from a killed one', async () => {
  const project = projectOf();
  const first = watch(project);
  await expectBuilt(project, 'first');
  const second = watch(project, 'other');
  await second.waitFor(new RegExp(`Another process has the cache open .*${first.child.pid}`));
  project.write(word('both'));
  await expectBuilt(project, 'both');
  await expectBuilt(project, 'both', 'other');
  await second.stop();
  await first.stop('SIGKILL');

  const { output } = await project.ok('rspack', ['--mode', 'development']);
  expect(output).not.toMatch(/cache/);
  expect(project.list(`${CACHE}/development.writers`)).toEqual([]);
});

test('a cache that cannot be written does not stop the build', async () => {
  const project = projectOf().write({ 'node_modules/.cache': 'a file' });
  const { output } = await project.ok('rspack', ['--mode', 'development']);
  expect(output).toMatch(/The cache cannot be written \(E\w+/);
  await expectBuilt(project, 'first');
});
