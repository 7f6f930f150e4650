// Projects as they were written for Neutrino 9 migrate, and then their own scripts pass.
const fs = require('node:fs');
const path = require('node:path');
const { satisfies } = require('semver');
const { findChromium } = require('../scripts/chromium');
const { createProject, freePort, openPage, repository, serve } = require('../test-support');

const fixture = (name) => require(`./fixtures/neutrino9/${name}`);

/**
 * Stands in for the install. The project gets just what its package.json lists, so a package
 * that the migration forgot is missing, and a range that does not fit is an error.
 */
function install(project) {
  fs.rmSync(project.path('../node_modules'));
  const { dependencies, devDependencies } = JSON.parse(project.read('package.json'));
  const wanted = { ...dependencies, ...devDependencies };
  const stores = [`test/fixtures/react-${wanted.react?.match(/\d+/)}`, '.'];
  for (const [name, range] of Object.entries(wanted)) {
    const link = project.path('node_modules', name);
    // Karma's own command serves as well.
    if (fs.existsSync(link) || name === 'karma-cli') continue;
    const found = stores
      .map((store) => path.join(repository, store, 'node_modules', name))
      .find((dir) => fs.existsSync(dir));
    const version = found && JSON.parse(fs.readFileSync(path.join(found, 'package.json'))).version;
    if (!satisfies(version, range))
      throw new Error(`${name}@${range} is wanted, and ${version} is here.`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(found, link, 'junction');
  }
}

const commandsOf = (project, script) =>
  JSON.parse(project.read('package.json'))
    .scripts[script].split(' && ')
    .map((line) => line.split(' '));

async function runScript(project, script) {
  let output = '';
  for (const [tool, ...args] of commandsOf(project, script)) {
    const env = tool === 'karma' ? { CHROME_BIN: findChromium(), CI: 'true' } : {};
    output += (await project.ok(tool, args, { env })).output;
  }
  return output;
}

async function expectHeading(url, text) {
  const page = await openPage(url);
  expect(await page.textContent('h1')).toBe(text);
  expect(page.errors).toEqual([]);
  return page;
}

const expectBuiltHeading = async (project, text) =>
  expectHeading(await serve(project.path('build')), text);
const styleOf = (page, name) =>
  page.evaluate(`getComputedStyle(document.querySelector('h1')).${name}`);
const evaluate = async (project, code) => (await project.ok('node', ['-e', code])).stdout.trim();

/** For each project: the notices that remain after the migration, and what its build must do. */
const PROJECTS = {
  react16: {
    check: async (project) => {
      const page = await expectBuiltHeading(project, 'Crumb has 3 on React 16');
      expect(await page.title()).toBe('Bakery');
      expect(await styleOf(page, 'color')).toBe('rgb(120, 60, 0)');
      expect(project.list('build/static')).toEqual(['robots.txt']);
    },
  },
  'react17-typescript': {
    notices: [/importsNotUsedAsValues/],
    check: async (project) => {
      await expectBuiltHeading(project, '1.5 minutes on React 17');
      expect(project.list('build/img')).toEqual(['clock.svg']);
      await runScript(project, 'types');
    },
  },
  'web-styles': {
    notices: [/"mains" is ignored/, /node: Buffer/],
    check: async (project) => {
      const page = await expectBuiltHeading(project, 'Milk 6869');
      expect([await styleOf(page, 'color'), await styleOf(page, 'padding')]).toEqual([
        'rgb(1, 2, 3)',
        '7px',
      ]);
      expect(project.list('build')).toEqual(
        expect.arrayContaining([
          'fonts/a.woff2',
          expect.stringMatching(/^js\/index\.\w{8}\.js\.map$/),
        ]),
      );
    },
  },
  'node-service': {
    notices: [/class-properties/, /babel\/semi/],
    check: async (project) => {
      expect((await project.ok('node', ['build'])).stdout).toBe('Hello, queue\n');
    },
  },
  library: {
    check: async (project) => {
      fs.rmSync(project.path('node_modules/lodash'));
      expect(await evaluate(project, "require('./').slug('A B').then(console.log)")).toBe('a-b');
      project.write({ 'src/wrong.js': 'missing();\n' });
      expect((await project.run('eslint', ['src/wrong.js'])).output).toContain('no-undef');
    },
  },
  components: {
    check: async (project) => {
      const code = `console.log(require('react-dom/server').renderToStaticMarkup(
        require('react').createElement(require('./build/Badge').default, { count: 5 })))`;
      expect(await evaluate(project, code)).toBe('<b>5 new</b>');
    },
  },
  preact: {
    notices: [/codeframe/],
    check: async (project) => {
      await expectBuiltHeading(project, '7 votes');
      expect(project.read('build/humans.txt')).toBe('none\n');
    },
  },
  middleware: {
    notices: [/url-loader/, /HashedModuleIdsPlugin/, /Compiling with Babel/],
    check: async (project) => {
      const page = await expectBuiltHeading(project, 'app cy data:text/plain;base64,bmV3');
      expect(await page.getAttribute('html', 'lang')).toBe('cy');
      expect(project.read('build/admin.html')).toContain('<title>Admin</title>');
      expect(
        await evaluate(project, "console.log(require('@neutrino-kit/core')().entries().join())"),
      ).toBe('index,admin');
    },
  },
};

test.each(Object.keys(PROJECTS))('%s migrates, builds, tests and lints', async (name) => {
  const { notices = [], check } = PROJECTS[name];
  const project = createProject(fixture(name));
  await project.ok('neutrino', ['migrate']);
  install(project);

  const output = await runScript(project, 'build');
  expect(output).not.toMatch(/DeprecationWarning|WARNING in/);
  expect(output.match(/^neutrino: .*/gm) ?? []).toHaveLength(notices.length);
  for (const notice of notices) expect(output).toMatch(notice);
  expect(await runScript(project, 'test')).toMatch(/1 (passed|passing|test completed)/);
  expect(await runScript(project, 'lint')).not.toMatch(/problem|Warning/);
  await check(project);
});

test('with only its package names changed, a config serves with Fast Refresh', async () => {
  const files = Object.entries(fixture('react16')).map(([name, content]) => [
    name,
    typeof content === 'string'
      ? content
          .replace("'neutrino'", "'@neutrino-kit/core'")
          .replace('@neutrinojs/airbnb', '@neutrino-kit/eslint/airbnb')
          .replace('@neutrinojs/copy', '@neutrino-kit/base/copy')
          .replaceAll('@neutrinojs/', '@neutrino-kit/')
      : content,
  ]);
  const project = createProject(Object.fromEntries(files));
  const store = path.join(repository, 'test/fixtures/react-16/node_modules');
  fs.mkdirSync(project.path('node_modules'));
  for (const name of ['react', 'react-dom', 'react-hot-loader'])
    fs.symlinkSync(path.join(store, name), project.path('node_modules', name), 'junction');

  const port = await freePort();
  const server = project.start('webpack', ['serve', '--mode', 'development', '--port', `${port}`]);
  await server.waitFor(/compiled/);
  const page = await expectHeading(`http://127.0.0.1:${port}/`, 'Crumb has 3 on React 16');
  for (const notice of [
    'react-hot-loader is',
    'proxy as an object is',
    'inline is',
    'finds no file',
  ])
    expect(server.output()).toContain(notice);
  expect(await (await fetch(`http://127.0.0.1:${port}/static/robots.txt`)).text()).toContain(
    'User-agent',
  );

  await page.evaluate('window.kept = true');
  project.write({ 'src/App.jsx': project.read('src/App.jsx').replace(' has ', ' sells ') });
  await page.waitForSelector('text=sells');
  expect(await page.evaluate('window.kept')).toBe(true);
  await server.stop();
});
