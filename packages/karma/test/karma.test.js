const neutrino = require('@neutrino-kit/core');
const karma = require('@neutrino-kit/karma');
const node = require('@neutrino-kit/node');
const { findChromium } = require('../../../scripts/chromium');
const { createProject, freePort } = require('../../../test-support');

const karmaProject = (use, files, options) =>
  createProject(
    {
      '.neutrinorc.cjs': `
        const [karma, library, react, rspack, typescript, vue] = ['karma', 'library', 'react', 'rspack', 'typescript', 'vue']
          .map((name) => (options) => require('@neutrino-kit/' + name)(options));
        // A loaded machine starts a browser slowly.
        const patient = { captureTimeout: 200000, browserNoActivityTimeout: 200000, browserSocketTimeout: 200000, pingTimeout: 200000, client: { mocha: { timeout: 60000 } } };
        module.exports = { use: [${use}] };`,
      'karma.conf.cjs': "module.exports = require('@neutrino-kit/core')().karma();",
      'test/same.js':
        'export default (a, b) => { if (JSON.stringify(a) !== JSON.stringify(b)) throw new Error(JSON.stringify(a)); };',
      ...files,
    },
    options,
  );

const runKarma = async (project, NODE_ENV) =>
  project.run('karma', ['start', 'karma.conf.cjs', '--single-run', `--port=${await freePort()}`], {
    env: { NODE_ENV, CHROME_BIN: findChromium(), CI: '1' },
  });

const MATH = [
  'export function sign(n: number): number {',
  '  if (n < 0) {',
  "    throw new Error('planted');",
  '  }',
  '  return 1;',
  '}',
].join('\n');
const ALIAS = "({ config, options }) => void config.resolve.alias.set('@', options.source)";

test('a React and TypeScript app at an odd path runs in Chromium, with coverage by source line', async () => {
  const project = karmaProject(
    `karma(patient), typescript(), react({ env: { WORD: 'hi' }, image: { limit: 0 } }), ${ALIAS}`,
    {
      'package.json': { name: 'app', type: 'module' },
      'build/kept.txt': 'kept',
      'src/math.ts': `type Unused = 1;\n${MATH}`,
      'src/lazy.ts': "export default () => 'lazy';",
      'src/card.module.css': '.card { width: 42px }',
      'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
      'src/Card.tsx': `
        import styles from './card.module.css';
        import dot from './dot.svg';
        export const Card = () => <img className={styles.card} src={dot} alt={process.env.WORD} />;`,
      'test/card.test.tsx': `
        import { render } from '@testing-library/react';
        import { Card } from '@/Card';
        import same from './same';
        it('renders', async () => {
          const image = render(<Card />).getByAltText('hi') as HTMLImageElement;
          await image.decode();
          same([image.naturalWidth, getComputedStyle(image).width], [7, '42px']);
        });`,
      'test/deep/math_test.js': `
        import { sign } from '@/math';
        import same from '../same';
        it('imports', async () => same([sign(1), (await import('@/lazy')).default()], [1, 'lazy']));`,
    },
    { name: 'my äpp (1) [a+b] {c,d}' },
  );
  const { status, output } = await runKarma(project, 'test');
  expect(output).toMatch(/2 tests completed/);
  expect(output).not.toMatch(/warn|deprecat|error/i);
  expect(status).toBe(0);
  const lcov = project.read('.coverage/report-lcov/lcov.info');
  expect(lcov.match(/(?<=^SF:.*)[\w.]+$/gm).sort()).toEqual(['Card.tsx', 'lazy.ts', 'math.ts']);
  expect(/math\.ts\n[^]*?end_of_record/.exec(lcov)[0].match(/^DA:.*/gm)).toEqual([
    'DA:3,1',
    'DA:4,0',
    'DA:6,1',
  ]);
  expect(project.exists('.coverage/report-html/index.html')).toBe(true);
  expect(project.list('build')).toEqual(['kept.txt']);
});

test('a library is tested with its dependencies, and a failure names its source line', async () => {
  const project = karmaProject(
    `library({ name: 'Lib', libraryTarget: 'module', compiler: 'babel' }), rspack(), typescript(), karma(patient), ${ALIAS}`,
    {
      'package.json': { name: 'app', dependencies: { lodash: '*' } },
      'build/kept.txt': 'kept',
      'src/math.ts': `type Unused = 1;\n${MATH}`,
      'test/a.spec.ts': `
      import add from 'lodash/add';
      import { sign } from '@/math';
      import same from './same';
      it('passes', () => same(add(1, 2), 3));
      it('fails', () => sign(-1));`,
    },
  );
  const { status, output } = await runKarma(project, undefined);
  expect(output).toMatch(/1 test completed[^]*1 test failed[^]*planted[^]*src\/math\.ts:4:/);
  expect(status).toBe(1);
  expect(project.list('build')).toEqual(['kept.txt']);
});

test('a Vue app runs in development mode, with its styles', async () => {
  const project = karmaProject('vue(), typescript(), karma(patient)', {
    'package.json': { name: 'app', dependencies: { vue: '^3.5.0' } },
    'src/A.vue':
      '<template><p>{{ n }}</p></template>\n<script setup lang="ts">\nconst n: number = Math.abs(1);\n</script><style scoped>p { width: 5px }</style>',
    'test/a.test.js': `
      import { createApp } from 'vue';
      import A from '../src/A.vue';
      import same from './same';
      it('renders', () => {
        const { $el } = createApp(A).mount(document.body.appendChild(document.createElement('div')));
        same([$el.textContent, getComputedStyle($el).width], ['1', '5px']);
      });`,
  });
  const { status, output } = await runKarma(project, 'development');
  expect(output).toMatch(/1 test completed/);
  expect(status).toBe(0);
  expect(project.read('.coverage/report-lcov/lcov.info')).toMatch(/A\.vue\n[^]*^DA:3,1$/m);
});

describe('the configuration', () => {
  const project = createProject();
  const configOf = (...use) => {
    let result;
    const config = { set: (given) => (result = given) };
    expect(
      neutrino({ options: { root: project.root }, use }, { mode: 'test' }).karma()(config),
    ).toBe(config);
    return result;
  };

  test('is the same in every order, and leaves the build as it was', async () => {
    const script = `
      const { deepStrictEqual } = require('node:assert');
      const neutrino = require('@neutrino-kit/core');
      const [k, r, t] = ['karma', 'react', 'typescript'].map((name) => require('@neutrino-kit/' + name)());
      const show = (value) => require('node:util').inspect(value, { depth: null });
      const results = [[k, r, t], [k, t, r], [r, k, t], [r, t, k], [t, k, r], [t, r, k]].map((use) => {
        const adapters = neutrino({ use }, { mode: 'test' });
        const before = show(adapters.webpack());
        let result;
        adapters.karma()({ set: (given) => (result = show(given)) });
        deepStrictEqual(show(adapters.webpack()), before);
        return result;
      });
      console.log(new Set(results).size);`;
    expect(
      (await project.write({ 'src/index.js': '' }).ok('node', ['-e', script])).stdout.trim(),
    ).toBe('1');
  });

  test("listens on loopback, and the user's options win", () => {
    const given = { browsers: ['Firefox'], reporters: ['dots'], port: 1 };
    const config = configOf(
      karma({
        ...given,
        files: ['setup.js'],
        frameworks: ['jasmine'],
        webpack: { devtool: false },
      }),
    );
    expect(config).toMatchObject({
      ...given,
      listenAddress: '127.0.0.1',
      webpack: { devtool: false },
    });
    expect(config.files).toEqual(['setup.js', expect.objectContaining({ included: true })]);
    expect(config.frameworks).not.toContain('mocha');
    expect(JSON.stringify(config.webpack)).not.toContain('coverage-loader');
  });

  test('refuses a build for Node', () => {
    expect(() => configOf(karma(), node())).toThrow(/builds for Node\. Use jest\(\) or mocha\(\)/);
  });
});
