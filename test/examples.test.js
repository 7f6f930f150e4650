const fs = require('node:fs');
const { copyExample, createProject, openPage, serve } = require('../test-support');

/** Runs a script of an example's package.json, as npm would. It must pass without a warning. */
async function expectScriptToPass(project, name) {
  for (const command of JSON.parse(project.read('package.json')).scripts[name].split(' && ')) {
    const [tool, ...args] = command.split(' ');
    expect((await project.ok(tool, args)).output).not.toMatch(/warning|deprecat/i);
  }
}

async function built(name) {
  const project = copyExample(name);
  await expectScriptToPass(project, 'build');
  return project;
}

describe.each([
  ['node-service', ['test', 'lint']],
  ['typed-library', ['test', 'lint', 'typecheck']],
  ['preact-typescript', ['test', 'lint', 'typecheck']],
  ['vue', ['test', 'lint', 'typecheck']],
])('examples/%s', (name, scripts) => {
  test.each(scripts)('npm run %s', (script) => expectScriptToPass(copyExample(name), script));
});

test('examples/node-service: the built service answers', async () => {
  const project = await built('node-service');
  const service = project.start('node', ['build/index.js'], { env: { PORT: '0' } });
  const [url] = await service.waitFor(/http:\S+(?=\s)/);
  const response = await fetch(`${url}/releases/latest?range=^1`);
  expect(await response.json()).toEqual({ version: '1.4.2', notes: 'Faster start' });
  await service.stop();
});

test('examples/typed-library: a consumer runs it, and its tsc accepts the types', async () => {
  const project = await built('typed-library');
  const use = `
    const unit: Unit = 'm';
    // @ts-expect-error A week is not a unit.
    const wrong: Unit = 'w';
    wait('1ms').then((waited: number) => console.log(format(parse('90m') + waited, unit)));`;
  const imports = "import { format, parse, wait, type Unit } from 'typed-library';";
  const consumer = createProject({
    'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', types: [] } },
    'required.cts': imports + use,
    'imported.mts': imports + use,
  });
  for (const name of ['package.json', 'build']) {
    fs.cpSync(project.path(name), consumer.path('node_modules/typed-library', name), {
      recursive: true,
    });
  }
  await consumer.ok('tsc');
  for (const file of ['required.cjs', 'imported.mjs']) {
    expect((await consumer.ok('node', [file])).output).toBe('1h 30m\n');
  }
});

test('examples/preact-typescript: the built page splits a bill', async () => {
  const project = await built('preact-typescript');
  const page = await openPage(await serve(project.path('build')));
  await page.getByLabel('Bill').fill('100');
  await page.getByText('20%').click();
  await page.getByText('€40.00').waitFor();
  expect(await page.$eval('output', (output) => globalThis.getComputedStyle(output).fontSize)).toBe(
    '36px',
  );
  expect(page.errors).toEqual([]);
});

test('examples/vue: the built page keeps a list', async () => {
  const project = await built('vue');
  const page = await openPage(await serve(project.path('build')));
  await page.getByLabel('New item').fill('Map');
  await page.getByText('Add').click();
  await page.getByLabel('Map').check();
  await page.getByText('2 of 4 packed').waitFor();
  const line = await page
    .getByText('Map')
    .evaluate((label) => globalThis.getComputedStyle(label).textDecorationLine);
  expect(line).toBe('line-through');
  expect(page.errors).toEqual([]);
});
