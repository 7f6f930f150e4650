const path = require('node:path');
const { createProject } = require('../../../test-support');

test('right uses compile against the built declarations, and wrong ones do not', async () => {
  const { output, status } = await createProject().run('tsc', [
    '-p',
    path.join(__dirname, 'types'),
  ]);
  expect({ output, status }).toEqual({ output: '', status: 0 });
});
