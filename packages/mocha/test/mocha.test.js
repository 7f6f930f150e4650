const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
const mocha = require('@neutrino-kit/mocha');
const node = require('@neutrino-kit/node');
const typescript = require('@neutrino-kit/typescript');
const { createProject } = require('../../../test-support');
const { config } = require('../../jest/test/support');

const mochaProject = (body, files, options) =>
  createProject(
    {
      '.neutrinorc.cjs': config(body),
      '.mocharc.cjs':
        "module.exports = require('@neutrino-kit/core')(undefined, { mode: 'test' }).mocha();",
      ...files,
    },
    options,
  );

const ASSERT = "import { deepStrictEqual as same } from 'node:assert';";

const app = (compiler) => `{
  use: [
    mocha({ require: './support/setup.ts' }),
    typescript(),
    react({ compiler: '${compiler}', env: { FROM_FILE: 'no', FLAG: false }, transpileDependencies: ['untranspiled'] }),
    (neutrino) => {
      const { config, options } = neutrino;
      neutrino.addSupportedExtensions('es6');
      config.resolve.alias.merge({
        '@': options.source,
        exact$: options.source + '/math.ts',
        either: [options.root + '/missing', options.source],
        peer: options.source + '/peer.js',
        gone: false,
        fs: false,
      });
      config.module.rule('text').test(/\\.txt$/).type('asset/source');
    },
  ],
}`;

const FILES = {
  'package.json': { name: 'app', type: 'module' },
  '.env.test': 'FROM_FILE=file\n',
  'node_modules/untranspiled/package.json': { name: 'untranspiled' },
  'node_modules/untranspiled/index.js': 'export const Badge = () => <b>new</b>;',
  'node_modules/exact/package.json': { name: 'exact' },
  'node_modules/exact/sub.js': "module.exports = typeof require('fs').readFileSync;",
  'node_modules/esm-only/package.json': {
    name: 'esm-only',
    type: 'module',
    exports: { import: './index.js' },
    peerDependencies: { peer: '*' },
  },
  'node_modules/esm-only/index.js': "export { default } from 'peer';",
  'node_modules/for-bundlers/package.json': { name: 'for-bundlers' },
  'node_modules/for-bundlers/index.js': "import './a.css'; export { default } from './part';",
  'node_modules/for-bundlers/part.js': "export default 'part';",
  'src/peer.js': "export default 'peer';",
  'src/late.es6': 'export default <late />;',
  'src/note.txt': 'a "note"',
  'src/math.ts': [
    'export enum Sign { Minus, Plus }',
    'export function sign(n: number): Sign {',
    '  if (n < 0) {',
    "    throw new Error('planted');",
    '  }',
    '  return Sign.Plus;',
    '}',
  ].join('\n'),
  'src/Card.tsx': `
    import { Badge } from 'untranspiled';
    import styles from './Card.module.css';
    import icon from '@/icon.svg';
    export const Card = () => <p className={styles.card} title={icon}><Badge /></p>;`,
  'support/setup.ts':
    'export const mochaHooks = { beforeAll(): void { globalThis.ready = true; } };',
  'test/card.test.tsx': `${ASSERT}
    import { renderToStaticMarkup } from 'react-dom/server';
    import { Card } from '@/Card';
    it('renders', () => same(renderToStaticMarkup(<Card />), '<p class="card" title="test-file-stub"><b>new</b></p>'));`,
  'test/deep/resolve.mjs': `${ASSERT}
    import { sign } from 'exact';
    import sub from 'exact/sub';
    import peer from 'esm-only';
    import part from 'for-bundlers';
    import late from '@/late';
    import note from '@/note.txt';
    it('resolves', async () => {
      same([sign(1), sub, peer, part, late.type, note], [1, 'function', 'peer', 'part', 'late', 'a "note"']);
      same([require('gone'), require('gone/too'), require('fs')], [{}, {}, {}]);
      same((await import('either/math')).sign, sign);
    });`,
  'test/env.js': `${ASSERT}
    const { NODE_ENV, FROM_FILE, FLAG } = process.env;
    it('has its variables', () => same([NODE_ENV, FROM_FILE, FLAG, globalThis.ready], ['test', 'file', false, true]));`,
};

describe.each(['swc', 'babel'])('an ES module project at an odd path, with %s', (compiler) => {
  let project;
  beforeAll(() => {
    project = mochaProject(app(compiler), FILES, { name: 'my äpp (1) [a+b] {c,d} #2' });
  });

  test('passes its tests, and c8 reports coverage by source line', async () => {
    const { output } = await project.ok('c8', [
      '--reporter=lcovonly',
      process.execPath,
      require.resolve('mocha/bin/mocha.js'),
    ]);
    expect(output).toMatch(/3 passing/);
    expect(output).not.toMatch(/warning|deprecat/i);
    const lines = /math\.ts\n[^]*?end_of_record/.exec(project.read('coverage/lcov.info'))[0];
    expect(lines.match(/^DA:[346],.*/gm)).toEqual(['DA:3,1', 'DA:4,0', 'DA:6,1']);
  });

  test('a failure names its source line, and so does a syntax error', async () => {
    project.write({
      'bad/throws.ts': "import { sign } from '@/math';\ntype A = 1;\nit('a', () => sign(-1));",
      'bad/syntax.js': '\nconst a = ;',
    });
    const failed = await project.run('mocha', ['bad/throws.ts']);
    expect(failed.status).toBe(1);
    expect(failed.output).toMatch(/0 passing[^]*math\.ts:4:11[^]*throws\.ts:3:/);
    expect((await project.run('mocha', ['bad/syntax.js'])).output).toMatch(
      /syntax\.js[^]*2 \| const a = ;/,
    );
  });
});

test('tests beside the sources run in parallel, with an inline Babel plugin', async () => {
  const plugin = '() => ({ visitor: { NumericLiteral({ node }) { node.value = 2; } } })';
  const check = `${ASSERT} import { EOL } from 'os'; it('a', () => same([String(1), typeof EOL], ['2', 'string']));`;
  const project = mochaProject(
    `{ options: { tests: 'src' }, use: [mocha(), node({ compiler: 'babel', babel: { plugins: [${plugin}] } }), ({ config }) => void config.resolve.alias.set('os', false)] }`,
    {
      'src/index.js': "throw new Error('not a test');",
      'src/a.test.js': check,
      'src/deep/b_spec.js': check,
    },
  );
  expect((await project.ok('mocha', ['--parallel', '--jobs=2'])).output).toMatch(/2 passing/);
});

test('works with no build preset, and refuses an alias that leads nowhere', async () => {
  const project = mochaProject(
    `{ options: { tests: 'checks' }, use: [mocha(), ({ config }) => void config.resolve.alias.set('lodash', __dirname + '/missing')] }`,
    {
      'checks/a.js':
        "import { throws } from 'node:assert'; it('a', () => throws(() => require('lodash'), /alias leads to no file/));",
    },
  );
  expect((await project.ok('mocha')).output).toMatch(/1 passing/);
});

describe('the configuration', () => {
  const options = { root: createProject().root };

  test('is the same in every order', () => {
    expect(() =>
      assertOrderIndependent([mocha(), node(), typescript()], { options, adapters: ['mocha'] }),
    ).not.toThrow();
  });

  test("keeps the hook, and else the user's options win", () => {
    const given = { recursive: false, extension: ['js'], spec: 'a', timeout: 5 };
    const result = neutrino(
      { options, use: [mocha({ ...given, require: 'own' })] },
      { mode: 'test' },
    ).mocha();
    expect(result).toEqual({ ...given, require: [expect.stringContaining('register.mjs'), 'own'] });
  });

  test('is for one target', () => {
    const targets = ['a', 'b'].map((name) => ({ name, options, use: [mocha()] }));
    expect(() => neutrino(targets, { mode: 'test' }).mocha()).toThrow(
      /a and b use mocha\(\).*target: 'a'/,
    );
    expect(neutrino(targets, { mode: 'test', target: 'b' }).mocha().recursive).toBe(true);
  });
});
