const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { copyExample, createProject } = require('../test-support');

const BUILT = { admin: 'apps/admin', money: 'packages/money', shop: 'apps/shop' };
const PRESET = 'packages/preset/index.js';

/** A copy of the example, with its workspaces linked as `npm install` links them. */
function checkOut(name) {
  const project = copyExample('monorepo');
  // At the same depth, because the installed packages lie outside and are named by relative paths.
  const root = project.path('..', name);
  fs.renameSync(project.root, root);
  project.root = root;
  fs.mkdirSync(project.path('node_modules/@market'), { recursive: true });
  for (const dir of [...Object.values(BUILT), 'packages/preset']) {
    const link = project.path('node_modules/@market', path.basename(dir));
    fs.symlinkSync(project.path(dir), link, 'junction');
  }
  return project;
}

/** Runs a script through Lerna, and gives the packages for which it really ran. */
async function run(project, script) {
  const { output } = await project.ok('lerna', ['run', script, '--concurrency=1'], {
    env: { CURRENCY: undefined, NX_ISOLATE_PLUGINS: 'false' },
  });
  const tasks = [...output.matchAll(new RegExp(`> @market/(\\w+):${script}(.*)`, 'g'))];
  expect(tasks.map(([, name]) => name).sort()).toEqual(Object.keys(BUILT));
  return tasks.flatMap(([, name, note]) => (note.includes('cache') ? [] : name));
}

const digests = (project, dirs) =>
  dirs.flatMap((dir) =>
    project.list(dir).map((file) => {
      const content = fs.readFileSync(project.path(dir, file));
      return `${dir}/${file} ${createHash('sha256').update(content).digest('hex')}`;
    }),
  );

describe('examples/monorepo', () => {
  const project = checkOut('here');
  const outputs = Object.values(BUILT).map((dir) => `${dir}/build`);
  const edit = (file, from, to) => project.write({ [file]: project.read(file).replace(from, to) });
  let first;

  beforeAll(async () => {
    await run(project, 'build');
    first = digests(project, outputs);
  });

  test('another folder builds the same bytes, the library first', async () => {
    const other = checkOut('somewhere else');
    const [library, ...apps] = await run(other, 'build');
    expect([library, apps.sort()]).toEqual(['money', ['admin', 'shop']]);
    expect(digests(other, outputs)).toEqual(first);
  });

  test('only an edited package is built again, and the cache restores the others', async () => {
    for (const dir of outputs) fs.rmSync(project.path(dir), { recursive: true });
    edit('apps/shop/src/index.js', '450', '475');
    edit('apps/admin/test/takings.test.js', 'adds up', 'sums');
    expect(await run(project, 'build')).toEqual(['shop']);
    expect(digests(project, outputs.slice(0, 2))).toEqual(
      first.filter((line) => !line.startsWith('apps/shop')),
    );
  });

  test('an edit to the preset builds everything again', async () => {
    edit(PRESET, '| Market', '| Bazaar');
    expect(await run(project, 'build')).toHaveLength(3);
    expect(project.read('apps/admin/build/index.html')).toContain('<title>Admin | Bazaar</title>');
  });

  test('the shards run every test once, each by the config of its package', async () => {
    const shards = [];
    for (const shard of ['1/2', '2/2']) {
      const { stdout } = await project.ok('jest', ['-i', '--json', `--shard=${shard}`]);
      shards.push(JSON.parse(stdout).testResults.map(({ name }) => name));
    }
    const all = Object.values(BUILT).flatMap((dir) =>
      project.list(`${dir}/test`).map((file) => project.path(dir, 'test', file)),
    );
    expect(shards.map(({ length }) => length)).toEqual([2, 2]);
    expect(shards.flat().sort()).toEqual(all.sort());
  });
});

test('Vue, components and Node build the same bytes in two folders, on both bundlers', async () => {
  const files = {
    '.neutrinorc.js': `
      const kit = (name, options) => require('@neutrino-kit/' + name)(options);
      module.exports = ['webpack', 'rspack'].flatMap((bundler) =>
        [
          ['vue', kit('vue', { devtool: 'source-map', image: { limit: 0 } })],
          ['components', kit('react/components')],
          ['node', kit('node')],
        ].map(([name, preset]) => ({
          name: name + '-' + bundler,
          options: { mains: { index: name } },
          use: [preset, bundler === 'rspack' && kit('rspack')],
        })),
      );`,
    'src/vue.js': "import('./App.vue').then(console.log);",
    'src/App.vue': `<template><img :class="$style.dot" src="./dot.svg" /></template>
      <style scoped>img { margin: 0 }</style><style module>.dot { color: red }</style>`,
    'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'src/components/Card.jsx':
      "import * as styles from './Card.module.css'; export default () => <p className={styles.card} />;",
    'src/components/Card.module.css': '.card { color: red }',
    'src/node.js': "import('./lazy').then(console.log, () => __dirname);",
    'src/lazy.js': "export { valid } from 'semver';",
  };
  const built = [];
  for (const name of ['here', 'somewhere else']) {
    const project = createProject(files, { name });
    await project.ok('neutrino', ['build']);
    expect(fs.readdirSync(project.path('build'))).toHaveLength(6);
    built.push(digests(project, ['build']));
  }
  expect(built[1]).toEqual(built[0]);
});
