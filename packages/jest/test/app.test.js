const path = require('node:path');
const { jestProject, expectPasses, runJest } = require('./support');

const app = (compiler) => `{
  use: [
    jest({ moduleNameMapper: { '\\\\.svg$': '<rootDir>/test/svg.cjs' } }),
    typescript(),
    base({
      compiler: '${compiler}',
      env: { DEFAULTED: 'a "b"', FROM_FILE: 'no', FROM_PROCESS: 'no', FLAG: false },
      transpileDependencies: ['untranspiled'],
      babel: { presets: [['@babel/preset-react', { runtime: 'automatic' }]] },
    }),
    (neutrino) => {
      const { config, options } = neutrino;
      options.extensions = [...options.extensions, 'es6'];
      config.resolve.alias.merge({
        '@': options.source,
        exact$: options.source + '/math.ts',
        gone: false,
        either: [options.root + '/missing', options.source],
        renamed: 'esm-only',
        fs: false,
        path: options.source + '/path.js',
        [options.source + '/original.js']: options.source + '/replacement.js',
      });
      config.resolve.set('extensionAlias', { '.js': ['.ts', '.js'] });
      config.resolve.modules.merge(['node_modules', options.root + '/shared']);
      config.module.rule('text').test(/\\.txt$/).type('asset/source');
      config.module.rule('pdf').test(/\\.pdf$/).type('asset/resource');
    },
  ],
}`;

const FILES = {
  'package.json': { name: 'app', type: 'module' },
  '.env.test': 'FROM_FILE=file\nSECRET=hidden\n',
  'node_modules/untranspiled/package.json': { name: 'untranspiled', main: 'index.js' },
  'node_modules/untranspiled/index.js': 'export const Badge = () => <b>new</b>;',
  'node_modules/esm-only/package.json': { name: 'esm-only', type: 'module', exports: './index.js' },
  'node_modules/esm-only/index.js': "export * from './deep.mjs'; export default 'esm';",
  'node_modules/esm-only/deep.mjs': 'export const here = import.meta.url;',
  'node_modules/exact/package.json': { name: 'exact' },
  'node_modules/exact/sub.js':
    "/*\nexport default 1;\n*/ module.exports = require('./dual'); return;",
  'node_modules/exact/dual.js': "module.exports = 'js';",
  'node_modules/exact/dual.mjs': "export default 'mjs';",
  'shared/tool.js': "export default 'tool';",
  'src/math.ts': [
    'export enum Sign { Minus, Plus }',
    'export function sign(n: number): Sign {',
    '  if (n < 0) {',
    '    return Sign.Minus;',
    '  }',
    '  return Sign.Plus;',
    '}',
    'export function fail(): never {',
    "  throw new Error('planted');",
    '}',
  ].join('\n'),
  'src/types.d.ts': 'declare const unused: number;',
  'src/untested.tsx': 'export const Untested = (props: { a: string }) => <i>{props.a}</i>;',
  'src/late.es6': 'export default <late />;',
  'src/path.js': "export const join = () => 'aliased';",
  'src/original.js': "export default 'original';",
  'src/replacement.js': "export default 'replacement';",
  'src/api.js':
    "export const get = () => 'real'; export let count = 0; export const add = () => count++;",
  'src/client.js': "import { get } from './api'; export const load = () => get();",
  'src/meta.mjs':
    "const __dirname = 'own'; export const meta = [import.meta.url, import.meta.webpackHot, __dirname];",
  'src/note.txt': 'a "note"\n',
  'src/manual.pdf': '%PDF',
  'src/Card.tsx': `
    import { Badge } from 'untranspiled';
    import styles from './Card.module.css';
    import './plain.scss';
    import photo from '@/photo.png';
    import icon from './icon.svg';
    export const Card = () => <p className={styles.card} title={icon}><img src={photo} /><Badge /></p>;`,
  'test/svg.cjs': "module.exports = 'own stub';",
  'test/helper.js': "throw new Error('not a test');",
  'test/card.test.tsx': `
    import { render } from '@testing-library/react';
    import { Card } from '@/Card';
    test('renders', () => {
      expect(render(<Card />).container.innerHTML).toBe('<p class="card" title="own stub"><img src="test-file-stub"><b>new</b></p>');
    });`,
  'test/deep/resolve_test.js': `
    import { sign } from 'exact';
    import sub from 'exact/sub';
    import esm, { here } from 'renamed';
    import { join } from 'path';
    import tool from 'tool';
    import late from '@/late';
    import original from '../../src/original';
    import note from '@/note.txt';
    import manual from '@/manual.pdf';
    import { meta } from '@/meta';
    test('aliases', async () => {
      expect([sign(1), sub, esm, join(), tool, original]).toEqual([1, 'js', 'esm', 'aliased', 'tool', 'replacement']);
      expect([require('gone'), require('gone/too'), require('fs')]).toEqual([{}, {}, {}]);
      expect((await import('either/math.js')).sign).toBe(sign);
      expect(require('../../src/math.js').sign).toBe(sign);
    });
    test('kinds of file', () => {
      expect([late.type, note, manual]).toEqual(['late', 'a "note"\\n', 'test-file-stub']);
      expect(here).toMatch(/^file:.*deep\\.mjs$/);
      expect(meta).toEqual([expect.stringMatching(/^file:.*meta\\.mjs$/), undefined, 'own']);
    });
    test('env', () => {
      const { DEFAULTED, FROM_FILE, FROM_PROCESS, FLAG, SECRET } = process.env;
      expect([DEFAULTED, FROM_FILE, FROM_PROCESS, FLAG, SECRET]).toEqual(['a "b"', 'file', 'process', false, undefined]);
    });`,
  'test/mock.spec.ts': `
    import { jest } from '@jest/globals';
    import { load } from '@/client';
    jest.mock('@/api', () => ({ get: (): string => 'mocked' }));
    test('hoists', () => expect(load()).toBe('mocked'));`,
  'src/barrel.ts':
    "export * from './math'; export { get as fetch } from './api'; export default class Store { size = 1; read() { return 1; } }",
  'test/automock.test.tsx': `
    import Store, { fetch, sign } from '@/barrel';
    import { Card } from '@/Card';
    jest.mock('@/barrel');
    jest.mock('@/Card', () => ({ Card: () => <><i {...{ a: 1 }} key="k" /><b /></>, Other: class { a = 1 } }));
    test('automocks, and a factory may hold JSX', () => {
      expect([sign(-1), fetch(), new Store().read()]).toEqual([undefined, undefined, undefined]);
      expect(Card().props.children).toHaveLength(2);
    });`,
  'test/spy.test.mjs': `
    import * as api from '@/api';
    import { load } from '@/client';
    test('spies', () => {
      const spy = jest.spyOn(api, 'get').mockReturnValue('spied');
      expect(load()).toBe('spied');
      spy.mockRestore();
      expect(load()).toBe('real');
      api.add();
      expect(api.count).toBe(1);
    });`,
};

describe.each(['swc', 'babel'])('an ES module project at an odd path, with %s', (compiler) => {
  let project;
  beforeAll(() => {
    project = jestProject(app(compiler), FILES, { name: 'my äpp (1) [a+b] {c,d}' });
  });

  test('passes its tests, and reports coverage by source line', async () => {
    const { report } = await expectPasses(
      project,
      7,
      ['--coverage', '--coverageReporters=lcovonly'],
      {
        env: { FROM_PROCESS: 'process' },
      },
    );
    const covered = Object.keys(report.coverageMap).map((file) => path.basename(file));
    expect(covered).toEqual(
      expect.arrayContaining(['Card.tsx', 'late.es6', 'math.ts', 'untested.tsx']),
    );
    expect(covered.filter((file) => /\.d\.ts|test\.|index|tool/.test(file))).toEqual([]);
    const lines = /math\.ts\n[^]*?end_of_record/.exec(project.read('coverage/lcov.info'))[0];
    expect(lines.match(/^DA:.*/gm)).toEqual(['DA:3,1', 'DA:4,0', 'DA:6,1', 'DA:9,0']);
  });

  test('a failure names its source line, and so does a syntax error', async () => {
    project.write({
      'test/bad/throws.test.ts':
        "/** @jest-environment node */\nimport { fail } from '@/math';\ntype A = 1;\njest.mock('@/api');\ntest('a', () => fail());",
      'node_modules/unlisted/index.js': 'export default <b />;',
      'test/bad/unlisted.test.js': "/** @jest-environment node */\nimport 'unlisted';",
      'test/bad/syntax.test.ts': '/** @jest-environment node */\nconst a = ;',
    });
    const { status, stderr } = await runJest(project, ['test/bad']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/math\.ts:9:9/);
    expect(stderr).toMatch(/unlisted.index\.js is not plain JavaScript.*transpileDependencies/);
    expect(stderr).toMatch(/throws\.test\.ts:5:/);
    expect(stderr).toMatch(/syntax\.test\.ts[^]*2 \| const a = ;/);
  });
});
