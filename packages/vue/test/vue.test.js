const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
const eslint = require('@neutrino-kit/eslint');
const jestPreset = require('@neutrino-kit/jest');
const typescript = require('@neutrino-kit/typescript');
const vue = require('@neutrino-kit/vue');
const { createProject, freePort, openPage, serve, stub } = require('../../../test-support');

const counter = (label, color) => `
  <script setup lang="ts">
  import { ref } from 'vue';
  import type { Props } from './props';
  defineProps<Props>();
  const count = ref<number>(0);
  </script>
  <template><button @click="count++">${label} {{ (count as number).toFixed() }} {{ $props }}</button></template>
  <style scoped>button { color: ${color}; }</style>`;

const FILES = {
  'src/index.ts': `
    import { createApp, defineCustomElement } from 'vue';
    import App from './App';
    import Badge from './Badge.ce.vue';
    import './index.css';
    customElements.define('x-badge', defineCustomElement(Badge));
    createApp(App).mount('#root');`,
  'src/index.css':
    'body { color: rgb(0, 0, 1); } button { color: inherit; } #late { color: rgb(0, 0, 9); }',
  'src/props.ts': 'export interface Props { a?: string }',
  'src/Counter.vue': counter('Have', 'rgb(0, 0, 2)'),
  'src/App.vue': `
    <template lang="html">
      <Counter id="scoped" a="1" b="2" /><button id="outside">{{ word }}</button>
      <p id="module" :class="$style['is-blue']" /><p id="named" :class="named.blue" />
      <p id="sass" /><p id="less" /><p id="late" />
      <img src="./dot.svg" /><Split /><x-badge />
    </template>
    <script>
    import Counter from './Counter.vue';
    import Split from './Split.vue';
    export default { components: { Counter, Split }, data: () => ({ word: globalThis.absent?.word ?? 'plain' }) };
    </script>
    <style module>.is-blue { color: rgb(0, 0, 3); }</style>
    <style module="named" lang="scss">$c: rgb(0, 0, 4); .blue { color: $c; }</style>
    <style lang="scss" scoped>$c: rgb(0, 0, 5); #sass { color: $c; }</style>
    <style lang="less">@c: rgb(0, 0, 6); #less { color: @c; } #late { color: red; }</style>
    <docs>A block that nothing reads.</docs>`,
  'src/Split.vue':
    '<template src="./split.html" /><script lang="ts" src="./split.ts" /><style scoped src="./split.css" />',
  'src/split.html': '<p id="split">{{ word }}</p>',
  'src/split.ts': "export default { data: () => ({ word: 'split' as string }) };",
  'src/split.css': 'p { color: rgb(0, 0, 7); }',
  'src/Badge.ce.vue':
    '<template><p id="shadow" /></template><style>p { color: rgb(0, 0, 8); }</style>',
  'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
};

const configured = (bundler, options) =>
  createProject(
    {
      '.neutrinorc.js': `
        const kit = (name, options) => require('@neutrino-kit/' + name)(options);
        const loader = { compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-') } };
        module.exports = { use: [kit('vue', { loader, ...${JSON.stringify(options)} }), kit('typescript'), ${bundler === 'rspack'} && kit('rspack')] };`,
      [`${bundler}.config.js`]: stub(bundler),
      ...FILES,
    },
    { name: 'my app (é) [1]+' },
  );

const blueOf = (page, id) =>
  page
    .locator(`#${id}`)
    .evaluate((element) =>
      globalThis.getComputedStyle(element).color.replace('rgb(0, 0, ', '').slice(0, -1),
    );

async function expectEveryBlock(page) {
  const ids = ['outside', 'scoped', 'module', 'named', 'sass', 'less', 'split', 'shadow', 'late'];
  expect((await Promise.all(ids.map((id) => blueOf(page, id)))).join()).toBe('1,2,3,4,5,6,7,8,9');
  expect([await page.textContent('#outside'), await page.textContent('#split')]).toEqual([
    'plain',
    'split',
  ]);
  await page.waitForFunction(() => globalThis.document.querySelector('img').naturalWidth === 7);
  await page.click('#scoped');
  await page.getByText('Have 1 { "a": "1" }').waitFor();
}

test.each([
  ['webpack', 'swc'],
  ['rspack', 'swc'],
  ['rspack', 'babel'],
])('%s with %s builds every kind of block', async (bundler, compiler) => {
  const project = configured(bundler, { compiler, targets: 'chrome 70' });
  const { output } = await project.ok(bundler, ['--mode', 'production']);
  expect(output).not.toMatch(/warning|deprecat/i);
  const page = await openPage(await serve(project.path('build')));
  await expectEveryBlock(page);
  expect(page.errors).toEqual([]);
  const code = project
    .list('build')
    .filter((file) => file.endsWith('.js'))
    .map((file) => project.read(`build/${file}`))
    .join();
  expect(code).toMatch(/\.absent\b/);
  expect(code).not.toMatch(/absent\?\.|__VUE_OPTIONS_API__/);
});

test.each([
  ['webpack', 'babel'],
  ['rspack', 'swc'],
])(
  '%s with %s updates templates, styles and imported types in place',
  async (bundler, compiler) => {
    const port = await freePort();
    const project = configured(bundler, { compiler, devServer: { port } });
    const server = project.start(bundler, ['serve', '--mode', 'development']);
    await server.waitFor(/compiled/);
    const page = await openPage(`http://127.0.0.1:${port}/`);
    await expectEveryBlock(page);
    await page.evaluate(() => (globalThis.sameLoad = true));

    project.write({ 'src/Counter.vue': counter('Got', 'rgb(0, 0, 2)') });
    await page.getByText('Got 1').waitFor();
    project.write({ 'src/Counter.vue': counter('Got', 'rgb(0, 0, 20)') });
    await page.waitForFunction(
      () => globalThis.getComputedStyle(globalThis.scoped).color === 'rgb(0, 0, 20)',
    );
    project.write({ 'src/props.ts': 'export interface Props { b?: string }' });
    await page.getByText('{ "b": "2" }').waitFor();

    expect(await page.evaluate(() => globalThis.sameLoad)).toBe(true);
    expect(page.errors).toEqual([]);
    await page.close();
    expect((await server.stop()).output).not.toMatch(/deprecat/i);
  },
);

test('a cached build follows an imported type, and lang="ts" asks for typescript()', async () => {
  const project = configured('webpack', { minify: false }).write({
    'src/index.ts': "import Counter from './Counter.vue'; console.log(Counter);",
  });
  const built = async () => {
    await project.ok('webpack', ['--mode', 'production']);
    return project.read(`build/${project.list('build').find((file) => /index.*js$/.test(file))}`);
  };
  await built();
  project.write({ 'src/props.ts': 'export interface Props { renamed?: string }' });
  expect(await built()).toMatch(/props: \{\s*renamed/);

  project.write({
    '.neutrinorc.js':
      "module.exports = { options: { mains: { index: 'Counter' } }, use: [require('@neutrino-kit/vue')()] };",
  });
  const { status, output } = await project.run('webpack', ['--mode', 'production']);
  expect([status, output]).toEqual([
    1,
    expect.stringMatching(/Counter.vue.*needs typescript\(\)/s),
  ]);
});

describe('the config', () => {
  const adapters = (use, files) =>
    neutrino(
      { options: { root: createProject({ 'src/index.js': '', ...files }).root }, use },
      { mode: 'production' },
    );

  test('Vue 2 is refused, declared or installed', () => {
    expect(() =>
      adapters([vue()], { 'package.json': { dependencies: { vue: '^2.6.12' } } }),
    ).toThrow(/builds Vue 3, but package.json asks for Vue 2.6.12. Install vue@3/);
    expect(() =>
      adapters([vue()], { 'node_modules/vue/package.json': { version: '2.7.16' } }),
    ).toThrow('Vue 2.7.16 is installed');
  });

  test('a late extension is compiled, and a component only by its blocks', () => {
    let test;
    const late = (api) => {
      api.addSupportedExtensions('es6');
      api.tapAtEnd(() => void (test = api.config.module.rule('compile').get('test')));
    };
    const { resolve } = adapters([vue({ style: false }), late]).webpack();
    expect(['a.es6', 'a.js', 'a.vue'].filter((file) => test.test(file))).toEqual(['a.es6', 'a.js']);
    expect(resolve.extensions.join('')).toContain('.vue.js');
  });

  test('any order gives the same output', () => {
    const { root } = createProject({ 'src/index.ts': '' });
    const options = { root };
    assertOrderIndependent([vue(), typescript(), eslint()], { options, modes: ['development'] });
    assertOrderIndependent([vue(), typescript(), jestPreset()], { options, modes: ['production'] });
  });
});
