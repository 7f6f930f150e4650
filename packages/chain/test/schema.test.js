const path = require('node:path');
const { compare } = require('../../../scripts/check-schema');
const { createProject, repository } = require('../../../test-support');

const script = path.join(repository, 'scripts/check-schema.js');

test('every key of the installed schemas has a method', () => {
  const rows = compare();
  expect(rows.flatMap(({ missing }) => missing)).toEqual([]);
  expect(rows.flatMap(({ keys }) => keys).length).toBeGreaterThan(300);
});

test('the script fails on a new key, also one named like an inherited method', async () => {
  const project = createProject({
    'check.js': `
      const schema = require('webpack/schemas/WebpackOptions.json');
      schema.definitions.Output.properties.brandNew = {};
      schema.definitions.Optimization.properties.clean = {};
      require(${JSON.stringify(script)}).main(schema);`,
  });
  expect((await project.ok('node', [script])).stdout).toMatch(/\| output \| (\d+) \| \1 \|/);
  const { status, stderr } = await project.run('node', ['check.js']);
  expect(status).toBe(1);
  expect(stderr).toContain('output has no method for: brandNew.');
  expect(stderr).toContain('optimization has no method for: clean.');
});
