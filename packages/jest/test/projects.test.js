const path = require('node:path');
const { createProject } = require('../../../test-support');
const { config, jestProject, expectPasses, runJest } = require('./support');

const names = ({ report }) => report.testResults.map(({ name }) => path.basename(name));

test('targets run as projects, and shards cover every test once', async () => {
  const check = (side, dom) => `
    import side from '@/side';
    test('${side}', () => expect([side, typeof document]).toEqual(['${side}', '${dom}']));`;
  const project = jestProject(
    `[
      { name: 'client', use: [react(), jest({ coverageReporters: [] }), alias] },
      { name: 'server', options: { source: 'server/src', tests: 'server/test', output: 'server/build' }, use: [jest(), node(), alias] },
    ];
    function alias({ config, options }) { config.resolve.alias.set('@', options.source).set('os', false); }`,
    {
      'src/side.jsx': 'export default (<client />).type;',
      'server/src/side.js': "import { EOL } from 'os'; export default EOL && 'server';",
      'test/a.test.js': check('client', 'object'),
      'server/test/b.test.js': check('server', 'undefined'),
      'server/test/c.test.js': check('server', 'undefined'),
    },
  );
  const all = await expectPasses(project, 3, ['--coverage']);
  expect(all.stderr).toMatch(/PASS client test.a\.test/);
  expect(Object.keys(all.report.coverageMap).sort()).toEqual([
    project.path('server/src/side.js'),
    project.path('src/side.jsx'),
  ]);

  const listed = async (...args) =>
    JSON.parse((await project.ok('jest', ['--listTests', '--json', ...args])).stdout).map((file) =>
      path.basename(file),
    );
  const shards = [await listed('--shard=1/2'), await listed('--shard=2/2')];
  expect(shards.flat().sort()).toEqual(names(all).sort());
  expect(shards.map(({ length }) => length)).toEqual([2, 1]);
});

test.each(['swc', 'babel'])('Vue components run under %s', async (compiler) => {
  const project = jestProject(
    `{ use: [jest({ coverageReporters: [] }), vue({ compiler: '${compiler}' }), typescript()] }`,
    {
      'package.json': { name: 'app', dependencies: { vue: '^3.5.0' } },
      'src/logo.png': '',
      'src/props.ts': 'export interface Props { start: number }',
      'src/Counter.vue': `<template>
      <button :class="$style.big" @click="count++"><img src="./logo.png" /><Plain />{{ count as number }}</button>
    </template>
    <script setup lang="ts">
    import { ref } from 'vue';
    import Plain from './Plain';
    import type { Props } from './props';
    const props = defineProps<Props>();
    const count = ref<number>(start());
    function start() { return props.start; }
    </script>
    <style module>.big { color: red }</style>`,
      'src/Plain.vue': `<script>export default { data: () => ({ word: 'n' }) };</script>
      <template><i>{{ word }}</i></template><style scoped>i { color: red }</style>`,
      'src/Static.vue': '<template><hr /></template>',
      'test/counter.test.ts': `
      import { createApp, nextTick } from 'vue';
      import Counter from '../src/Counter.vue';
      test('counts', async () => {
        const { $el } = createApp(Counter, { start: 2 }).mount(document.createElement('div'));
        $el.click();
        await nextTick();
        expect($el.outerHTML).toMatch(/^<button class="big"><img src="test-file-stub"><i data-v-\\w+="">n<\\/i>3<\\/button>$/);
      });`,
    },
  );
  const { report } = await expectPasses(project, 1, ['--coverage']);
  const { statementMap, s } = report.coverageMap[project.path('src/Counter.vue')];
  const linesRun = Object.keys(s).flatMap((id) => (s[id] > 0 ? statementMap[id].start.line : []));
  expect(linesRun).toEqual(expect.arrayContaining([9, 10]));
});

describe('with no build preset', () => {
  const NODE = "{ testEnvironment: 'node' }";
  const replacing = (text) =>
    `() => ({ visitor: { StringLiteral({ node }) { if (node.value === 'BEFORE') node.value = ${text}; } } })`;
  const expects = (text) => `import 'node:os'; test('a', () => expect('BEFORE').toBe('${text}'));`;

  test('modules and JSX are compiled, and tests may lie outside the root', async () => {
    const project = jestProject(`{ options: { tests: '../checks' }, use: [jest(${NODE})] }`, {
      'src/a.jsx': 'export default <p />;',
      '../checks/a.test.js':
        "import a from '../app/src/a'; test('a', () => expect(a.type).toBe('p'));",
    });
    await expectPasses(project, 1);
  });

  test('transform: {} runs tests as they are written', async () => {
    const project = jestProject("{ use: [jest({ transform: {}, testEnvironment: 'node' })] }", {
      'packages/a/test/a.test.js':
        "test('a', () => expect(String(/* kept */ function  a( ) {})).toBe('function  a( ) {}'));",
    });
    await expectPasses(project, 1);
  });

  test("the project's Babel files stay in force, and an edit is noticed", async () => {
    const project = jestProject(`{ use: [jest(${NODE})] }`, {
      'babel.config.js': `module.exports = { plugins: [${replacing("'one'")}] };`,
      'test/a.test.js': expects('one'),
    });
    await expectPasses(project, 1);
    project.write({ 'babel.config.js': `module.exports = { plugins: [${replacing("'two'")}] };` });
    expect((await runJest(project)).stderr).toMatch(/Received: "two"/);
  });

  test("an adopted webpack config's Babel loader, extensions and aliases are used", async () => {
    const project = jestProject(
      `{ use: [jest(${NODE}), ({ config }) => { config.merge({
        resolve: { extensions: ['.ts', '...'], alias: { lib: __dirname + '/lib' } },
        module: { rules: [{ test: /\\.[jt]s$/, use: [{ loader: 'babel-loader', options: { cacheDirectory: true, presets: ['@babel/preset-typescript'] } }] }] },
      }); }] }`,
      {
        '.babelrc.js': `module.exports = { plugins: [${replacing("'rc'")}] };`,
        'lib/a.ts': "export const a: string = 'BEFORE';",
        'test/a.test.ts': "import { a } from 'lib/a'; test('a', () => expect(a).toBe('rc'));",
      },
    );
    await expectPasses(project, 1);
  });

  test('an inline Babel plugin reaches the workers, with what it closes over', async () => {
    const body = (word) =>
      `(() => { const word = '${word}'; return { use: [jest(${NODE}), base({ compiler: 'babel', babel: { plugins: [${replacing('word')}] } })] }; })()`;
    // A limit on memory makes Jest use workers even for two quick files.
    const workers = ['--maxWorkers=2', '--workerIdleMemoryLimit=4GB'];
    const project = jestProject(body('one'), {
      'test/a.test.js': expects('one'),
      'test/b.test.js': expects('one'),
    });
    await expectPasses(project, 2, workers);
    project.write({ '.neutrinorc.cjs': config(body('two')) });
    expect((await runJest(project, ['a.test'])).stderr).toMatch(/Received: "two"/);

    const inline = createProject({
      'jest.config.js': config(`require('@neutrino-kit/core')(${body('one')}).jest()`),
      'test/a.test.js': expects('one'),
    });
    await expectPasses(inline, 1, workers);
  });
});

test("Jest's own ES module mode runs top-level await", async () => {
  const project = jestProject('{ use: [node(), jest()] }', {
    'package.json': { name: 'app', type: 'module' },
    'src/a.js': "import logo from './logo.png'; export default await Promise.resolve(logo);",
    'test/a.test.js':
      "import a from '../src/a'; test('a', () => expect(a).toBe('test-file-stub'));",
  });
  await expectPasses(project, 1, [], {
    env: { NODE_OPTIONS: '--experimental-vm-modules --no-warnings' },
  });
});
