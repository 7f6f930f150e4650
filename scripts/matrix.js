// Runs the example on each version that docs/installing.md lists.
// Usage: npm run test:matrix -- [--keep FOLDER] [row...]
const assert = require('node:assert/strict');
const semver = require('semver');
const { run } = require('./installs/run');
const { runSuite } = require('./installs/suite');
const { obtain } = require('./installs/tools');

// `tools` replace the example's own ranges. npm is strict about peers, so each row also shows that
// our peer ranges take these versions.
const ROWS = {
  node20: { node: '20.19.0' },
  node22: { node: '22.12.0' },
  node24: { node: '24.21.0', tools: { 'webpack-dev-server': '^6.0.0' } },
  oldest: { tools: { typescript: '~5.0', eslint: '9.30.0' } },
  typescript5: { tools: { typescript: '^5.9' }, scripts: ['build', 'test', 'lint', 'typecheck'] },
  // typescript-eslint cannot use TypeScript 7, so nothing can lint the example's files.
  typescript7: {
    tools: {
      typescript: '^7.0.0',
      'typescript-eslint': undefined,
      'eslint-plugin-jest': undefined,
    },
    scripts: ['build', 'test', 'typecheck'],
  },
  eslint10: {
    tools: { eslint: '^10.0.0' },
    overrides: { 'eslint-plugin-react': { eslint: '$eslint' } },
    scripts: ['build', 'start', 'lint'],
  },
};

function versionsIn(app, tools) {
  return Object.entries({ typescript: '*', eslint: '*', ...tools })
    .filter(([, range]) => range)
    .map(([name, range]) => {
      const { version } = JSON.parse(app.read(`node_modules/${name}/package.json`));
      assert.ok(semver.satisfies(version, range), `${name} is ${version}, not ${range}.`);
      return `${name} ${version}`;
    });
}

async function runRow(kit, { node = '20.19.0', tools = {}, overrides, scripts }) {
  // One folder for all rows, so that each installs only what differs.
  const app = await kit.createApp('npm', await kit.registry(), 'app');
  app.options.bins = [(await obtain('node', node)).bin];
  assert.equal((await run('node', ['--version'], app.options)).stdout.trim(), `v${node}`);
  await app.copyExample().depend(tools, { overrides }).install();
  console.log(`      Node ${node}, ${versionsIn(app, tools).join(', ')}`);
  app.remove('build', 'tsconfig.json', 'node_modules/.cache');
  await app.check(scripts);
}

runSuite(
  Object.fromEntries(Object.entries(ROWS).map(([name, row]) => [name, (kit) => runRow(kit, row)])),
  { serial: true },
);
