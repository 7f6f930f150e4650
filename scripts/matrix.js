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
  // typescript-eslint and eslint-plugin-jest need TypeScript's old API, which 7 does not have.
  typescript7: {
    tools: {
      typescript: '^7.0.0',
      'typescript-eslint': undefined,
      'eslint-plugin-jest': undefined,
    },
    edit: (config) => config.replace(/^ *eslint\(\),\n/m, ''),
    scripts: ['build', 'test', 'typecheck'],
  },
  'typescript7-linted': {
    tools: {
      typescript: 'npm:@typescript/typescript6@^6.0.0',
      '@typescript/native': 'npm:typescript@^7.0.0',
    },
    scripts: ['build', 'test', 'lint', 'typecheck'],
  },
  eslint10: {
    tools: { eslint: '^10.0.0' },
    overrides: { 'eslint-plugin-react': { eslint: '$eslint' } },
    scripts: ['build', 'start', 'lint'],
  },
};

async function versionsIn(app, tools) {
  const versions = Object.entries({ eslint: '*', ...tools })
    .filter(([, range]) => range)
    .map(([name, range]) => {
      const { version } = JSON.parse(app.read(`node_modules/${name}/package.json`));
      const isWanted = semver.satisfies(version, range.replace(/^npm:.+@/, ''));
      assert.ok(isWanted, `${name} is ${version}, not ${range}.`);
      return `${name} ${version}`;
    });
  const { stdout } = await app.run(['exec', '--no', '--', 'tsc', '--version']);
  return [...versions, `tsc ${stdout.match(/\d\S+/)[0]}`].join(', ');
}

async function runRow(kit, name) {
  const { node = '20.19.0', tools = {}, overrides, edit, scripts } = ROWS[name];
  // Most rows share a folder, and install only what differs. TypeScript 7 cannot: npm would keep
  // a removed package for as long as it is somebody's optional peer.
  const folder = name.startsWith('typescript7') ? name : 'app';
  const app = await kit.createApp('npm', await kit.registry(), folder);
  app.options.bins = [(await obtain('node', node)).bin];
  assert.equal((await run('node', ['--version'], app.options)).stdout.trim(), `v${node}`);
  await app.copyExample().depend(tools, { overrides }).install();
  if (edit) app.write({ '.neutrinorc.js': edit(app.read('.neutrinorc.js')) });
  console.log(`      Node ${node}, ${await versionsIn(app, tools)}`);
  app.remove('build', 'tsconfig.json', 'node_modules/.cache');
  await app.check(scripts);
}

const cases = Object.keys(ROWS).map((name) => [name, (kit) => runRow(kit, name)]);
runSuite(Object.fromEntries(cases), { serial: true });
