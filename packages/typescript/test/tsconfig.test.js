const neutrino = require('@neutrino-kit/core');
const base = require('@neutrino-kit/base');
const typescript = require('@neutrino-kit/typescript');
const { createProject } = require('../../../test-support');
const { typeErrors, typescriptProject } = require('./support');

const tsconfigOf = (use, root = createProject().root) =>
  neutrino({ options: { root }, use }).tsconfig();

test('tsc follows the folders, aliases, assets and JSX of the build', async () => {
  const project = typescriptProject(
    `{ options: { source: 'app.v2', tests: 'spec', mains: { index: 'index', tool: '../tools/run' } }, use: [
      use('typescript')(), use('jest')(), use('react')(),
      ({ config, options: { source } }) => {
        config.resolve.alias.set('@', source).set('one$', source + '/lib').set('nothing', false)
          .set('many', [source + '/none', source + '/lib']).set('again', '@/lib').set('ui', 'react');
        config.resolve.modules.add('node_modules').add(source + '/modules');
      },
    ] }`,
    {
      'app.v2/index.tsx': `
        import './plain.css';
        import classes from './a.module.scss';
        import logo from './logo.svg';
        import font from '@/a.woff2';
        import data from './data.json';
        import { a } from '@/lib/a';
        import { a as b } from 'many/a';
        import { a as c } from 'again/a';
        import { index } from 'one';
        import anything from 'nothing/at/all';
        import { useState } from 'ui';
        import { local } from 'local';
        export const sum: number = a + b + c + index + data.n + anything + local + useState(1)[0];
        export const page = <img className={classes.logo} src={logo + font} alt={process.env.ALT ?? document.title} />;`,
      'app.v2/data.json': { n: 1 },
      'app.v2/lib/a.ts': 'export const a = 1;',
      'app.v2/lib/index.js': 'export const index = 1;',
      'app.v2/modules/local.ts': 'export const local = 1;',
      'app.v2/below-exact.ts': "export { a } from 'one/a';",
      'app.v2/wrong-prop.tsx': 'export default <img src={1} />;',
      'app.v2/wrong-asset.ts': "import logo from './logo.png';\nexport const n: number = logo;",
      'spec/a.test.ts': "export const n: number = expect.getState().currentTestName ?? '';",
      'tools/run.ts': "export const n: number = 'text';",
      'elsewhere/a.ts': "export const n: number = 'text';",
    },
    { name: 'my (app) [é]+' },
  );
  await project.ok('rewrite-tsconfig');
  expect(project.read('tsconfig.json')).not.toContain(project.root);
  expect(await typeErrors(project)).toEqual([
    'app.v2/below-exact.ts TS2307',
    'app.v2/wrong-asset.ts TS2322',
    'app.v2/wrong-prop.tsx TS2322',
    'spec/a.test.ts TS2322',
    'tools/run.ts TS2322',
  ]);
});

test('one tsconfig covers every target, and each has an exact one', async () => {
  const target = (name, preset) =>
    `{ name: '${name}', options: { mains: { index: '${name}' } }, use: [use('${preset}')(), use('typescript')()] }`;
  const project = typescriptProject(`[${target('client', 'base')}, ${target('server', 'node')}]`, {
    'src/client/index.ts': 'export const title: string = document.title;',
    'src/server/index.ts':
      "import { EOL } from 'node:os';\nexport default EOL + require.resolve('a') + module.id + document.title;",
    'src/shared.ts': "export const n: number = 'text';",
  });
  await project.ok('rewrite-tsconfig');
  expect(await typeErrors(project)).toEqual(['src/shared.ts TS2322']);
  await project.ok('rewrite-tsconfig', ['--target', 'server']);
  expect(await typeErrors(project, ['-p', 'tsconfig.server.json'])).toEqual([
    'src/server/index.ts TS2584',
    'src/shared.ts TS2322',
  ]);
});

test("the user's settings, and those that they extend, beat the defaults", () => {
  const project = createProject({
    'team.json': '\uFEFF{ /* loose */ "compilerOptions": { "strict": false, }, }',
  });
  const tsconfig = {
    extends: './team.json',
    include: ['types/*.(ts|tsx)'],
    compilerOptions: {
      lib: ['es2020'],
      types: ['extra'],
      moduleResolution: 'nodenext',
      paths: { '@/*': ['./mine/*'] },
    },
  };
  const alias = ({ config, options }) => void config.resolve.alias.set('@', options.source);
  const { compilerOptions, ...rest } = tsconfigOf(
    [typescript({ tsconfig }), base(), alias],
    project.root,
  );
  expect(rest).toEqual({
    extends: './team.json',
    include: ['src', 'test', 'types/*.ts', 'types/*.tsx'],
  });
  expect(compilerOptions).not.toHaveProperty('strict');
  expect(compilerOptions).toMatchObject({
    lib: ['es2020'],
    module: 'nodenext',
    paths: { '@': ['./src'], '@/*': ['./mine/*'] },
  });
  expect(compilerOptions.types).toEqual(
    expect.arrayContaining(['@neutrino-kit/typescript/assets', 'extra']),
  );
  expect(() => tsconfigOf([typescript({ tsconfig: { extends: './none.json' } })])).toThrow(
    'extends "./none.json", which cannot be found',
  );
});

test.each([
  [
    { runtime: 'automatic', importSource: 'preact' },
    { jsx: 'react-jsx', jsxImportSource: 'preact' },
  ],
  [
    { pragma: 'h', pragmaFrag: 'Fragment' },
    { jsx: 'react', jsxFactory: 'h', jsxFragmentFactory: 'Fragment' },
  ],
])('the JSX settings %j become %j', (settings, expected) => {
  const build = base({ babel: { presets: [['@babel/preset-react', settings]] } });
  expect(tsconfigOf([typescript(), build]).compilerOptions).toMatchObject(expected);
});

test('older settings are respelled, each with a notice', async () => {
  const compilerOptions = {
    baseUrl: 'src',
    moduleResolution: 'node',
    importsNotUsedAsValues: 'error',
    target: 'es5',
    downlevelIteration: true,
  };
  const project = typescriptProject(
    `{ use: [use('base')(), use('typescript')(${JSON.stringify({ jsxPragma: 'Inferno', tsconfig: { compilerOptions } })})] }`,
    {
      'src/types.ts': 'export type A = 1;',
      'src/good.ts': "import type { A } from 'types';\nexport const a: A = 1;",
      'src/bad.ts': "import { A } from 'types';\nexport const a: A = 1;",
    },
  );
  const { stderr } = await project.ok('rewrite-tsconfig');
  for (const name of ['jsxPragma', ...Object.keys(compilerOptions)])
    expect(stderr).toMatch(new RegExp(`${name}: .* is outdated`));
  expect(await typeErrors(project)).toEqual(['src/bad.ts TS1484']);
});
