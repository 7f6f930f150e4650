const { json, projectWith } = require('./support');

const project = projectWith(`
  kit('web')(), kit('jest')(), kit('rspack')(),
  ({ config }) => void config.output.publicPath('/' + process.env.NODE_ENV + '/'),
  (neutrino) => neutrino.register('own', () => ({ test: /a\\/b/i, pick: (x) => x + 1, set: new Set([1]) })),
`);
const print = async (...args) => (await project.ok('neutrino', args)).stdout;

test('without an adapter it prints the chain, also as --inspect', async () => {
  const chain = await print('--inspect', '--mode', 'development');
  expect(chain).toContain("/* neutrino.config.module.rule('compile').use('babel') */");
  expect(chain).toContain("publicPath: '/development/'");
  expect(await print('inspect', '--mode', 'development')).toBe(chain);
});

test('an adapter is printed as code, with patterns, functions and plugins', async () => {
  expect(await print('inspect', 'own')).toBe(
    '{ test: /a\\/b/i, pick: (x) => x + 1, set: new Set([1]) }\n',
  );
  const rspack = await print('inspect', 'rspack');
  expect(rspack).toContain("loader: 'builtin:swc-loader'");
  expect(rspack).toContain("new (require('@rspack/core').SwcJsMinimizerRspackPlugin)(");
});

test('--json holds the same, and test runners get the test mode', async () => {
  expect(await json(project, ['inspect', 'own'])).toEqual({
    test: '/a\\/b/i',
    pick: '(x) => x + 1',
    set: [1],
  });
  expect((await json(project, ['inspect'])).plugins).toContainEqual(
    expect.objectContaining({ id: 'html-index', plugin: "require('html-webpack-plugin')" }),
  );
  expect(await json(project, ['inspect', 'jest'])).toMatchObject({ testEnvironment: 'jsdom' });
});

test('--diff compares two modes, each loaded afresh', async () => {
  expect(await print('inspect', '--diff', 'rspack')).toContain(
    "output.publicPath\n  - '/development/'\n  + '/production/'\n",
  );
  const { differences } = await json(project, ['inspect', '--diff', 'development', 'staging']);
  expect(differences).toContainEqual({
    path: 'output.publicPath',
    before: "'/development/'",
    after: "'/staging/'",
  });
  expect(differences.map(({ path }) => path)).not.toContain('context');
});

test('a misspelled adapter gets the nearest', async () => {
  const { status, stderr } = await project.run('neutrino', ['inspect', 'jets']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Did you mean .jest/)]);
});
