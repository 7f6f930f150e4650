const base = require('@neutrino-kit/base');
const neutrino = require('@neutrino-kit/core');
const { createProject } = require('../../../test-support');

const load = (files, options, mode = 'production') =>
  neutrino({ options: { root: createProject(files).root }, use: [base(options)] }, { mode });
const presetEnv = (adapters) => adapters.babel().presets[0][1];

describe('browserslist', () => {
  const text = '# é\r\n[production]\r\nie 11\r\n[development]\r\nchrome 120\r\n';

  test.each([
    ['CRLF', text],
    ['a byte-order mark', `\uFEFF${text}`],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('is read by mode, saved with %s', (_, content) => {
    const files = { '.browserslistrc': content };
    expect(presetEnv(load(files)).targets).toEqual({ browsers: ['ie 11'] });
    expect(presetEnv(load(files, {}, 'development')).targets).toEqual({ browsers: ['chrome 120'] });
  });

  test('gives way to targets', () => {
    const files = { 'package.json': { browserslist: ['ie 11'] } };
    expect(presetEnv(load(files)).targets).toEqual({ browsers: ['ie 11'] });
    expect(presetEnv(load(files, { targets: { node: '20' } })).targets).toEqual({ node: '20' });
  });
});

test.each([
  ['.browserslistrc', 'chrome 120\nnetscape 4\n', /\.browserslistrc:2: .*netscape/],
  ['.env', 'A=1\nB="open\n', /\.env:2: expected NAME=value/],
])('a broken %s is an error with its line', (name, content, message) => {
  expect(() => load({ [name]: content }, { env: ['A'] }).webpack()).toThrow(message);
});

test('naming an existing Babel item replaces its options in place; a new one follows', () => {
  const plugin = () => ({ visitor: {} });
  const babel = { presets: ['@babel/react', ['@babel/env', { loose: true }]], plugins: [plugin] };
  expect(load({}, { babel }).babel()).toMatchObject({
    presets: [
      [expect.stringContaining('preset-env'), { loose: true }],
      expect.stringContaining('preset-react'),
    ],
    plugins: [plugin],
  });
});

test('declaring core-js turns polyfills on', () => {
  expect(presetEnv(load({})).useBuiltIns).toBe(false);
  expect(presetEnv(load({ 'package.json': { dependencies: { 'core-js': '^3' } } }))).toMatchObject({
    useBuiltIns: 'usage',
    corejs: expect.stringMatching(/^3\.\d+$/),
  });
});

test('a missing package gives its install command', () => {
  const options = { babel: { plugins: ['absent'] } };
  expect(() => load({ 'pnpm-lock.yaml': '' }, options).webpack()).toThrow(
    'pnpm add -D babel-plugin-absent',
  );
});

test("the short cut for recent browsers gives what Babel's own look-up gives", () => {
  const { default: getTargets, isRequired } = require('@babel/helper-compilation-targets');
  const { areRecent, recentVersions } = require('../dist/recent');
  const names = ['Chrome', 'Firefox', 'Edge', 'Opera', 'Safari', 'iOS'];
  for (const count of [1, 2, 3, 4, 5]) {
    const browsers = names.map((name) => `last ${count} ${name} versions`);
    expect(recentVersions(browsers)).toEqual(getTargets({ browsers }));
  }
  expect(recentVersions(['last 2 Chrome versions', 'not dead'])).toBeUndefined();
  for (const name of names) {
    for (let major = 10; major < 100; major += 1) {
      const versions = { [name.toLowerCase()]: `${major}.0.0` };
      expect(areRecent(versions)).toBe(
        !isRequired('transform-logical-assignment-operators', versions),
      );
    }
  }
});
