const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { createProject, stub } = require('../../../test-support');

const CACHE = 'node_modules/.cache/neutrino-kit/rspack';
const word = (text) => ({ 'src/index.js': `document.title = '${text}';` });

const projectOf = (middleware = '') =>
  createProject({
    '.neutrinorc.js': `
      const kit = (name, options) => require('@neutrino-kit/' + name)(options);
      module.exports = {
        options: { output: process.env.OUTPUT ?? 'build' },
        use: [kit('web', { html: { template: 'src/page.js' } }), kit('rspack'), ${middleware}],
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

async function editQuickly(project) {
  const watcher = watch(project);
  await expectBuilt(project, 'first');
  for (let count = 0; count < 20; count += 1) {
    project.write(word(`edit ${count}`));
    await expectBuilt(project, `edit ${count}`);
  }
  return (await watcher.stop()).output;
}

test("quick edits do not end a watcher, though a template's compiler runs for each", async () => {
  expect(await editQuickly(projectOf())).not.toMatch(/panic|cache/i);
});

test('nor with the older cache engine, which a config can choose', async () => {
  const project = projectOf("({ config }) => void config.experiments.set('newCache', false)");
  expect(await editQuickly(project)).not.toMatch(/panic/i);
  // It gives each compiler that saves a folder of its own.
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

describe("a damaged cache, in a folder of the user's choice", () => {
  const project = projectOf(`({ config }) => {
    config.cache({ type: 'filesystem', cacheLocation: 'store' });
    config.module.rule('count').test(/index\\.js$/).use('count').loader(__dirname + '/count.js');
  }`).write({
    'count.js': "module.exports = (code) => (console.log('compiled afresh'), code);",
  });

  async function isCompiled() {
    fs.rmSync(project.path('build'), { recursive: true, force: true });
    const { output } = await project.ok('rspack', ['--mode', 'development']);
    await expectBuilt(project, 'first');
    expect(output).not.toMatch(/panic|cache/i);
    return output.includes('compiled afresh');
  }

  const each = (pattern, change) => () => {
    const names = project.list('store').filter((name) => pattern.test(name));
    expect(names).not.toEqual([]);
    for (const name of names) change(project.path('store', name));
  };
  const halve = (file) => fs.truncateSync(file, fs.statSync(file).size >> 1);
  const flip = (file) => {
    const bytes = fs.readFileSync(file);
    bytes[bytes.length >> 1] ^= 0xff;
    fs.writeFileSync(file, bytes);
  };

  beforeAll(isCompiled);

  test.each([
    ['a short index', each(/\.meta$/, halve)],
    ['a changed byte', each(/\.sst$/, flip)],
    ['a lost table', each(/\.sst$/, fs.rmSync)],
    ['no seal', () => fs.rmSync(project.path('store.seal'))],
  ])('is rebuilt once after %s', async (_, damage) => {
    damage();
    expect([await isCompiled(), await isCompiled()]).toEqual([true, false]);
  });

  test("is emptied without the user's files", async () => {
    project.write({ 'store/notes.txt': 'mine', 'store.seal': 'broken' });
    await project.ok('rspack', ['--mode', 'development']);
    expect(project.read('store/notes.txt')).toBe('mine');
  });
});
