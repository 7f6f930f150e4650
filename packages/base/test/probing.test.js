const { createProject, stub } = require('../../../test-support');

const config = (more = '') => `module.exports = { use: [
  require('@neutrino-kit/library')({ name: 'App', libraryTarget: 'commonjs2', externals: false, cache: false, targets: 'node 20' }),
  require('@neutrino-kit/typescript')(), require('@neutrino-kit/rspack')(), ${more}] };`;

const FILES = {
  ...Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`src/many/a${index}.ts`, ''])),
  '.neutrinorc.js': config(),
  'webpack.config.js': stub('webpack'),
  'rspack.config.js': stub('rspack'),
  'src/index.ts': `
    import outside from '../outside';
    import folder from './folder';
    import plain from './plain';
    import main from 'pair';
    import deep from 'pair/deep';
    export const found: string[] = [outside, folder, plain, main, deep];`,
  'src/folder/index.tsx': "export default 'tsx' as string;",
  'src/plain.js': "export default 'js';",
  'outside.js': "export default 'outside';",
  'outside.ts': 'wrong: !',
  'node_modules/pair/package.json': { name: 'pair', version: '1.0.0', main: 'main' },
  'node_modules/pair/main.js': "module.exports = 'main';",
  'node_modules/pair/main.ts': 'wrong: !',
  'node_modules/pair/deep.mjs': "export default 'deep';",
  'node_modules/pair/deep.js': 'wrong: !',
  'node_modules/pair/deep.tsx': 'wrong: !',
};

async function firstExtension(project) {
  const code =
    "require('./webpack.config').module.rules.find((rule) => rule.include).resolve.extensions?.[0]";
  return (await project.ok('node', ['-p', code])).stdout.trim();
}

test('a large TypeScript source tries its own extensions first, and finds the same files', async () => {
  const project = createProject(FILES);
  expect(await firstExtension(project)).toBe('.tsx');
  for (const bundler of ['webpack', 'rspack']) {
    await project.ok(bundler, ['--mode', 'production']);
    const { stdout } = await project.ok('node', ['-p', "require('./build').found.join()"]);
    expect(stdout).toBe('outside,tsx,js,main,deep\n');
  }
});

test.each([
  ['a file has a twin in JavaScript', { 'src/many/a1.js': '' }],
  [
    'more is compiled',
    {
      '.neutrinorc.js': config(
        "({ config }) => void config.module.rule('compile').include.add('/shared')",
      ),
    },
  ],
  [
    'another rule takes TypeScript',
    {
      '.neutrinorc.js': config(
        "({ config }) => void config.module.rule('raw').resourceQuery(/raw/).type('asset/source')",
      ),
    },
  ],
])('the order stays when %s', async (_, files) => {
  expect(await firstExtension(createProject({ ...FILES, ...files }))).toBe('undefined');
});
