const fs = require('node:fs');
const { join } = require('node:path');
const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
const eslint = require('@neutrino-kit/eslint');
const jestPreset = require('@neutrino-kit/jest');
const preact = require('@neutrino-kit/preact');
const typescript = require('@neutrino-kit/typescript');
const {
  createProject,
  freePort,
  openPage,
  repository,
  serve,
  stub,
} = require('../../../test-support');

const configured = (bundler, options, files) =>
  createProject(
    {
      '.neutrinorc.js': `
        const kit = (name, options) => require('@neutrino-kit/' + name)(options);
        module.exports = { use: [kit('typescript'), kit('preact', ${JSON.stringify(options)}), ${bundler === 'rspack'} && kit('rspack')] };`,
      [`${bundler}.config.js`]: stub(bundler),
      ...files,
    },
    { name: 'my app (é) [1]+' },
  );

const counter = (label, moreHooks = '') => `
  import { useState } from 'preact/hooks';
  import { useUnit } from './unit';
  export default function Counter() {
    const [count, setCount] = useState<number>(0);
    ${moreHooks}
    return <button onClick={() => setCount(count + 1)}>${label} {count} {useUnit()}</button>;
  }`;
const unit = (name) => `export const useUnit = (): string => '${name}';`;
const main = (title) => `
  import { createRoot } from 'react-dom/client';
  import Counter from './Counter';
  createRoot(document.getElementById('root')!).render(<><h1>${title}</h1><Counter /></>);`;
const FILES = {
  'src/index.tsx': main('One'),
  'src/Counter.tsx': counter('Have'),
  'src/unit.ts': unit('apples'),
};

test.each([
  ['webpack', 'swc'],
  ['webpack', 'babel'],
  ['rspack', 'swc'],
])('%s with %s: an edit keeps the state where it can', async (bundler, compiler) => {
  const port = await freePort();
  const project = configured(
    bundler,
    { compiler, devServer: { port }, html: { template: 'src/page.js' } },
    {
      ...FILES,
      'src/page.js': `const Page = () => '<!doctype html><div id="root"></div>';\nexport default Page;`,
    },
  );
  // The app's own copy, as in a monorepo that has hoisted another.
  fs.cpSync(join(repository, 'node_modules/preact'), project.path('node_modules/preact'), {
    recursive: true,
  });
  const server = project.start(bundler, ['serve', '--mode', 'development']);
  await server.waitFor(/compiled/);
  const page = await openPage(`http://127.0.0.1:${port}/`);
  const shows = (text) => page.getByText(text, { exact: true }).waitFor();
  await page.getByText('Have 0 apples').click();
  await page.evaluate(() => (globalThis.sameLoad = true));

  project.write({ 'src/Counter.tsx': counter('Got') });
  await shows('Got 1 apples');
  project.write({ 'src/unit.ts': unit('pears') });
  await shows('Got 1 pears');
  // Other hooks cannot share the old state.
  project.write({ 'src/Counter.tsx': counter('Reset', 'useState(1);') });
  await shows('Reset 0 pears');
  expect(await page.evaluate(() => globalThis.sameLoad)).toBe(true);

  project.write({ 'src/index.tsx': main('Two') });
  await shows('Two');
  expect(await page.evaluate(() => globalThis.sameLoad)).toBeUndefined();
  expect(page.errors).toEqual([]);
  await page.close();
  expect((await server.stop()).output).not.toMatch(/deprecat/i);
});

test('the classic runtime keeps the import of h, and production has no refresh code', async () => {
  const project = configured(
    'rspack',
    { jsxRuntime: 'classic' },
    {
      'src/index.tsx': `
      import { Fragment, h, render } from 'preact';
      import { useId } from 'react';
      const App = () => <><h1 class="a">{typeof useId()}</h1></>;
      render(<App />, document.getElementById('root')!);`,
    },
  );
  await project.ok('rspack', ['--mode', 'production']);
  const page = await openPage(await serve(project.path('build')));
  expect(await page.textContent('h1.a')).toBe('string');
  expect(await page.evaluate(() => '__PREFRESH__' in globalThis)).toBe(false);
  expect(page.errors).toEqual([]);
});

test("tsc checks JSX against Preact's types, also for imports of React", async () => {
  const project = configured(
    'webpack',
    {},
    {
      ...FILES,
      'src/wrong.tsx': `import { useState } from 'react';
      export const right = <label class="a" for="b">{useState(1)[0].toFixed()}</label>;
      export const wrong = <input disabled="yes" />;`,
    },
  );
  await project.ok('rewrite-tsconfig');
  const { output } = await project.run('tsc');
  expect(output.match(/^.*error TS\d+/gm)).toEqual([expect.stringMatching(/^src\/wrong.tsx\(3,/)]);
});

describe('the config', () => {
  const adapters = (use, mode, files) =>
    neutrino(
      { options: { root: createProject({ 'src/index.js': '', ...files }).root }, use },
      { mode },
    );

  test('hot: false leaves out the refresh code', () => {
    const text = (options) =>
      JSON.stringify(adapters([preact(options)], 'development').webpack().module);
    expect(text({})).toMatch(/refresh/);
    expect(text({ hot: false })).not.toMatch(/refresh/);
  });

  test('a Preact without a JSX runtime gets the classic one', () => {
    const files = { 'node_modules/preact/package.json': { version: '10.4.8' } };
    expect(adapters([preact()], 'production', files).babel().presets[1][1]).toMatchObject({
      runtime: 'classic',
      pragma: 'h',
    });
  });

  test('any order gives the same output', () => {
    const { root } = createProject({ 'src/index.tsx': '' });
    const options = { root };
    assertOrderIndependent([preact(), typescript(), eslint()], { options, modes: ['development'] });
    assertOrderIndependent([preact(), typescript(), jestPreset()], {
      options,
      modes: ['production'],
    });
  });
});
