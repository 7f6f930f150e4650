const { createProject, stub } = require('../../../test-support');

// Like plugins for virtual files, it wraps the asynchronous call alone.
const PLUGIN = `{
  apply({ hooks, inputFileSystem: files }) {
    const { readFile } = files;
    files.readFile = (path, ...rest) =>
      path.endsWith('virtual.js') ? rest.at(-1)(null, Buffer.from('export default 42')) : readFile(path, ...rest);
    hooks.initialize.tap('spy', () => {
      let isRead = false;
      files.stat(__filename, () => (isRead = true));
      process.nextTick(() => console.log('read at once:', isRead));
    });
  },
}`;

test.each([
  ['at once', '', true],
  ['later if told to', ".resolve.set('useSyncFileSystemCalls', false)", false],
])('a build reads files %s, and a plugin can stand in for one', async (_, tap, atOnce) => {
  const project = createProject({
    '.neutrinorc.js': `module.exports = { use: [
      require('@neutrino-kit/base')(),
      ({ config }) => void config.plugin('virtual').use(${PLUGIN}).end()${tap},
    ] };`,
    'webpack.config.js': stub('webpack'),
    'src/index.js': "import value from './virtual'; console.log(value);",
    'src/virtual.js': 'export default 0',
  });
  const { stdout } = await project.ok('webpack', ['--mode', 'production']);
  expect(stdout).toContain(`read at once: ${atOnce}`);
  expect((await project.ok('node', ['build/index.js'])).stdout).toBe('42\n');
});
