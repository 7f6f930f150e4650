const { createProject, stub } = require('../../../test-support');

/** A config file. The presets are in scope by name. */
const config = (body) => `
  const [base, jest, mocha, node, react, typescript, vue] = ['base', 'jest', 'mocha', 'node', 'react', 'typescript', 'vue']
    .map((name) => (options) => require('@neutrino-kit/' + name)(options));
  module.exports = ${body};`;

const jestProject = (body, files, options) =>
  createProject(
    { '.neutrinorc.cjs': config(body), 'jest.config.cjs': stub('jest'), ...files },
    options,
  );

/** Runs Jest with a cache of the project's own, and adds its report as `report`. */
async function runJest(project, args = [], options) {
  const cache = `--cacheDirectory=${project.path('..', 'cache')}`;
  const workers = args.includes('--maxWorkers=2') ? [] : ['--runInBand'];
  const result = await project.run(
    'jest',
    ['--json', '--bail=0', cache, ...workers, ...args],
    options,
  );
  if (!result.stdout.startsWith('{')) throw new Error(`Jest gave no report:\n${result.output}`);
  return { ...result, report: JSON.parse(result.stdout) };
}

/** Like `runJest`, but every test must pass, and Jest must not warn. */
async function expectPasses(project, count, args, options) {
  const result = await runJest(project, args, options);
  if (result.status !== 0) throw new Error(result.stderr);
  expect(result.report.numPassedTests).toBe(count);
  expect(result.stderr).not.toMatch(/warning|deprecat|failed to collect/i);
  return result;
}

module.exports = { config, jestProject, expectPasses, runJest };
