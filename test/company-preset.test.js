const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const { copyExample, createProject, repository, stub } = require('../test-support');

const npm = (project, ...args) =>
  promisify(execFile)('npm', [...args, '--offline', '--ignore-scripts'], { cwd: project.root });

const preset = copyExample('company-preset');

const configWith = (options) => `
  const acme = require('@acme/neutrino-preset');
  module.exports = { use: [require('@neutrino-kit/eslint')(), acme(${options}), require('@neutrino-kit/rspack')()] };`;

test('its own tests pass', async () => {
  const { stdout } = await preset.ok('node', ['--test', '--test-reporter=tap']);
  expect(stdout).toMatch(/^# pass 3$/m);
});

describe('packed, and installed in another folder', () => {
  const app = createProject({
    '.neutrinorc.js': configWith("{ product: 'Shop', env: ['REGION'] }"),
    '.env': 'ACME_API=/api\nREGION=north\n',
    'eslint.config.js': stub('eslint'),
    'src/index.js': "import url from '@/url';\ndocument.body.append(url);\n",
    'src/url.js': 'export default process.env.ACME_API + process.env.REGION;\n',
  });

  beforeAll(async () => {
    const [{ filename }] = JSON.parse((await npm(preset, 'pack', '--json')).stdout);
    // Links to the repository's packages stand in for a registry.
    const { dependencies, peerDependencies } = JSON.parse(preset.read('package.json'));
    const links = Object.keys({ ...dependencies, ...peerDependencies }).map((name) =>
      fs.realpathSync(path.join(repository, 'node_modules', name)),
    );
    const flags = ['--save-dev', '--no-audit', '--no-bin-links', '--install-links=false'];
    await npm(app, 'install', ...flags, preset.path(filename), ...links);
  });

  test('it holds only its published files', () => {
    expect(app.list('node_modules/@acme/neutrino-preset')).toEqual([
      'README.md',
      'index.d.ts',
      'index.js',
      'package.json',
    ]);
  });

  test('it builds an app', async () => {
    await app.ok('neutrino', ['build']);
    expect(app.read('build/index.html')).toContain('<title>Shop | Acme</title>');
    const scripts = app.list('build').filter((file) => file.endsWith('.js'));
    expect(scripts.map((file) => app.read(`build/${file}`)).join()).toContain('/apinorth');
  });

  test('explain names it', async () => {
    const { stdout } = await app.ok('neutrino', ['explain', 'performance.maxAssetSize']);
    expect(stdout).toMatch(/@acme\/neutrino-preset.*index\.js:\d+/s);
    expect(stdout).toContain('307200');
  });

  test.each([
    ['budget', { '.neutrinorc.js': configWith("{ product: 'Shop', budget: 0.01 }") }, /size limit/],
    ['lint rule', { 'src/url.js': "export default alert('hello');" }, /no-alert/],
  ])('its %s fails a build', async (_, files, message) => {
    const { status, output } = await app.write(files).run('neutrino', ['build']);
    expect(output).toMatch(message);
    expect(status).toBe(1);
  });

  test('a wrong option is refused, by the preset and by its types', async () => {
    app.write({
      '.neutrinorc.js': configWith("{ product: 'Shop', budget: '1 MB' }"),
      'typed.cts': `import acme = require('@acme/neutrino-preset');
        acme({ product: 'Shop', budget: 250 });
        // @ts-expect-error The budget is a number.
        acme({ product: 'Shop', budget: '1 MB' });`,
    });
    expect((await app.run('neutrino', ['build'])).stderr).toContain(
      `@acme/neutrino-preset: the option "budget" must be a number, but got '1 MB'.`,
    );
    await app.ok('tsc', ['--noEmit', '--skipLibCheck', '--module', 'nodenext', 'typed.cts']);
  });
});
