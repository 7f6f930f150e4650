const fs = require('node:fs');
const base = require('@neutrino-kit/base');
const copy = require('@neutrino-kit/base/copy');
const neutrino = require('@neutrino-kit/core');
const { createProject, stub } = require('../../../test-support');

describe('the output folder', () => {
  const project = createProject({
    'app/src/index.js': '',
    'checks/test/a.js': '',
    'pages/a.js': '',
    'static/a.txt': '',
    'holder/a.js': '',
  });
  fs.symlinkSync(project.path('app'), project.path('link'), 'junction');
  fs.symlinkSync(project.path('app/src'), project.path('holder/assets'), 'junction');
  const layout = {
    root: project.root,
    source: 'app/src',
    tests: 'checks/test',
    mains: { index: 'index', a: '../../pages/a.js' },
  };
  const webpack = (output, mode, ...use) =>
    neutrino({ options: { ...layout, output }, use: [base(), ...use] }, { mode }).webpack();

  test.each([
    ['.', 'is options.root'],
    ['..', 'holds options.root'],
    ['app/src', 'is options.source'],
    ['app', 'holds options.source'],
    ['app/src/out', 'lies in options.source'],
    ['checks', 'holds options.tests'],
    ['pages', 'holds the main "a"'],
    ['link', 'holds options.source'],
    ['holder', 'links to options.source'],
  ])('%s is refused in every mode, because it %s', (output, reason) => {
    for (const mode of ['production', 'development'])
      expect(() => webpack(output, mode)).toThrow(new RegExp(`^options\\.output .*${reason}`));
  });

  test('is checked wherever it was set, and against what is copied', () => {
    const moves = ({ config }) => void config.output.path(project.root);
    expect(() => webpack('build', 'production', moves)).toThrow(
      /^output\.path .* is options\.root/,
    );
    expect(() => webpack('static', 'production', copy({ patterns: ['static'] }))).toThrow(
      'what copy() copies',
    );
  });

  test('may lie beside the root', () => {
    expect(webpack('../build', 'production').output.path).toBe(project.path('../build'));
  });
});

test('a build cleans, copies and exposes only listed variables; a failed one leaves the output', async () => {
  const app = createProject(
    {
      '.neutrinorc.js': `module.exports = { use: [
        require('@neutrino-kit/base')({ env: ['QUOTED', 'BY_MODE', 'SHELL_WINS'], clean: { keep: 'kept' }, transpileDependencies: ['raw'], targets: 'ie 11' }),
        require('@neutrino-kit/base/copy')({ patterns: [{ from: 'static' }] }),
        require('@neutrino-kit/base/banner')({ banner: 'console.log("banner");' }),
      ] };`,
      'webpack.config.js': stub('webpack'),
      '.env': Buffer.from(
        '\uFEFFQUOTED=\'é "x"); \\ </script>\'\r\nBY_MODE=no\r\nSHELL_WINS=no\r\nSECRET=hunter2\r\n',
        'utf16le',
      ),
      '.env.production': '\uFEFFBY_MODE=yes\n',
      'node_modules/raw/package.json': { name: 'raw' },
      'node_modules/raw/index.js': 'module.exports = (...values) => JSON.stringify(values);',
      'src/index.js':
        "import show from 'raw'; console.log(show(process.env.QUOTED, process.env.BY_MODE, process.env.SHELL_WINS, process.env.SECRET));",
      'static/robots.txt': '',
      'build/stale.js': '',
      'build/kept.txt': '',
    },
    { name: 'my (app) [1]+é' },
  );
  const build = () => app.run('webpack', ['--mode', 'production'], { env: { SHELL_WINS: 'yes' } });
  expect(await build()).toMatchObject({ status: 0 });
  expect(app.list('build')).toEqual(['index.js', 'kept.txt', 'robots.txt']);
  const good = app.read('build/index.js');
  expect(good).not.toMatch(/=>|hunter2/);
  const [banner, values] = (await app.ok('node', ['build/index.js'])).stdout.split('\n');
  expect(banner).toBe('banner');
  expect(JSON.parse(values)).toEqual(['é "x"); \\ </script>', 'yes', 'yes', null]);

  app.write({ 'src/index.js': 'const = ;' });
  expect((await build()).status).not.toBe(0);
  fs.rmSync(app.path('src/index.js'));
  expect((await build()).output).toMatch(/The main "index" has no file.*Create it/);
  expect(app.read('build/index.js')).toBe(good);
});
