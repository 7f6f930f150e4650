const { createProject } = require('../../../test-support');
const { version } = require('../package.json');
const { configOf, projectWith, runAfter, STACK_FRAME } = require('./support');

test('--help lists the commands, and --version gives the version', async () => {
  const project = createProject();
  const { stdout } = await project.ok('neutrino', ['--help']);
  for (const name of ['build', 'dev', 'inspect', 'explain', 'tsconfig', 'eject', 'migrate'])
    expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  expect((await project.ok('neutrino', ['--version'])).stdout).toBe(`${version}\n`);
});

test.each([
  [['biuld'], 'Did you mean build?'],
  [['build', '--wacth'], 'Did you mean --watch?'],
  [['dev', '--port', 'eighty'], 'Give a number from 0 to 65535.'],
  [['explain'], 'missing required argument'],
])('%j is a usage error', async (args, message) => {
  const { status, stderr } = await createProject().run('neutrino', args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

const web = { '.neutrinorc.js': configOf("kit('web')()") };
const using = (use) => ({ '.neutrinorc.js': configOf(use) });
const thrower = using("function broken() { throw new TypeError('no luck'); }");

test.each([
  ['no config', {}, /There is no \.neutrinorc\.js .* Create one/],
  ['two configs', { ...web, '.neutrinorc.mjs': '' }, /more than one config.* Keep one/],
  ['a missing main', web, /The main "index" has no file.* Create it/],
  ['an uncalled factory', using("kit('web')"), /web .*was not called\. Write it with parentheses/],
  ['a string in use', using("'@neutrino-kit/web'"), /Write require\('@neutrino-kit\/web'\)\(\)/],
  ['a preset used twice', using("kit('web')(), kit('web')()"), /used twice.* Keep one/],
  ['a middleware that throws', thrower, /Middleware broken \(use\[0\]\) .* failed: no luck/],
  ['a rejected promise', using("async function late() { throw 'no luck'; }"), /late .*no luck/],
  ['a syntax error', { '.neutrinorc.js': '\nmodule.exports = {,};' }, /\.neutrinorc\.js:2: /],
  ['a broken package.json', { ...web, 'package.json': '{\n,}' }, /package\.json:2: invalid JSON/],
  ['no build preset', using(''), /nothing to build\. Add a build preset/],
  [
    'an output that holds the source',
    { '.neutrinorc.js': configOf("kit('web')()", "{ output: '.' }"), 'src/index.js': '' },
    /options\.output/,
  ],
])('%s gets a short error with the fix', async (_, files, message) => {
  const { status, stderr } = await createProject(files).run('neutrino', ['build']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(STACK_FRAME);
  expect(stderr.trim().split('\n').length).toBeLessThan(4);
  expect(status).toBe(1);
});

test('a missing peer gets the install command', async () => {
  const hide = `
    const [fs, Module] = [require('node:fs'), require('node:module')];
    const [{ existsSync }, { _resolveFilename }] = [fs, Module];
    fs.existsSync = (path) => !String(path).includes('webpack-dev-server') && existsSync(path);
    Module._resolveFilename = (request, ...rest) =>
      _resolveFilename.call(Module, request.replace(/^webpack-dev-server/, 'missing'), ...rest);`;
  const { status, stderr } = await runAfter(projectWith("kit('web')()"), hide, ['dev']);
  expect(stderr).toContain('Run: npm install --save-dev webpack-dev-server@5');
  expect(stderr).not.toMatch(STACK_FRAME);
  expect(status).toBe(1);
});

test('--debug shows the stack of the cause', async () => {
  const { stderr } = await createProject(thrower).run('neutrino', ['build', '--debug']);
  expect(stderr).toMatch(/TypeError: no luck\s+at broken .*\.neutrinorc\.js:2/);
});

test('colours follow FORCE_COLOR and NO_COLOR', async () => {
  const project = createProject();
  const errorWith = async (env) => (await project.run('neutrino', ['build'], { env })).stderr;
  expect(await errorWith({ FORCE_COLOR: '1', NO_COLOR: undefined })).toContain('\x1b[31m');
  expect(await errorWith({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b');
  expect(await errorWith({})).not.toContain('\x1b');
});
