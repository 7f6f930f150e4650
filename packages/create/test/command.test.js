const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { runInNewContext } = require('node:vm');
const { projectFiles } = require('@neutrino-kit/create');
const fc = require('fast-check');
const { createProject } = require('../../../test-support');
const { BIN } = require('./support');

const SUGGESTED = {
  kind: 'react',
  language: 'typescript',
  test: 'jest',
  lint: 'recommended',
  bundler: 'rspack',
};
const QUIETLY = ['--yes', '--no-install'];
const NO_MANAGER = { npm_config_user_agent: undefined };

const create = (parent, args, options = {}) =>
  parent.run('node', [BIN, ...args], { ...options, env: { ...NO_MANAGER, ...options.env } });

const contentOf = (parent, dir) =>
  Object.fromEntries(parent.list(dir).map((file) => [file, parent.read(`${dir}/${file}`)]));

test('--yes suggests TypeScript and Rspack, in new folders', async () => {
  const parent = createProject();
  const { status, stdout } = await create(parent, ['a/b/shop', ...QUIETLY]);
  expect(status).toBe(0);
  expect(contentOf(parent, 'a/b/shop')).toEqual(projectFiles('shop', SUGGESTED));
  expect(fs.readdirSync(parent.path('a/b'))).toEqual(['shop']);
  expect(stdout).toContain('cd a/b/shop\n  npm install\n');
});

test('--kit puts the all-in-one package in place of ours', async () => {
  const parent = createProject({ 'kit.tgz': '' });
  const url = 'git+file:///kit.git#v1';
  for (const [folder, source, spec] of [
    ['a', url, url],
    ['b', './kit.tgz', `file:${parent.path('kit.tgz')}`],
  ]) {
    await create(parent, [folder, '--kit', source, ...QUIETLY]);
    const { devDependencies } = JSON.parse(parent.read(`${folder}/package.json`));
    expect(Object.entries(devDependencies).filter(([name]) => /neutrino/.test(name))).toEqual([
      ['neutrino-kit', spec],
    ]);
  }
  for (const [flags, message] of [
    [['--kit', 'absent.tgz'], 'neither a URL nor a file'],
    [['--kit', url, '--package-manager', 'pnpm'], 'Only npm'],
  ]) {
    const { status, stderr } = await create(parent, ['c', ...flags, ...QUIETLY]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  }
  expect(parent.exists('c')).toBe(false);
});

test("Yarn keeps Plug'n'Play only where every tool runs under it", () => {
  const yarnrc = (choices, name = 'yarn') =>
    projectFiles('shop', { ...SUGGESTED, bundler: 'webpack', ...choices }, { name })['.yarnrc.yml'];
  expect(yarnrc({})).toBeUndefined();
  expect(yarnrc({ bundler: 'rspack' }, 'npm')).toBeUndefined();
  for (const choices of [
    { bundler: 'rspack' },
    { test: 'mocha' },
    { test: 'karma' },
    { lint: 'airbnb' },
    { lint: 'standard' },
  ]) {
    expect(yarnrc(choices)).toMatch(/^nodeLinker: node-modules$/m);
  }
});

test('an empty folder is filled, and stays the same folder', async () => {
  const parent = createProject();
  fs.mkdirSync(parent.path('shop'));
  const { ino } = fs.statSync(parent.path('shop'));
  const { stdout } = await create(parent, ['.', ...QUIETLY], { cwd: 'shop' });
  expect(contentOf(parent, 'shop')).toEqual(projectFiles('shop', SUGGESTED));
  expect(fs.statSync(parent.path('shop')).ino).toBe(ino);
  expect(stdout).not.toContain('cd ');
});

test.each([
  [['full', ...QUIETLY], /full is not empty: it holds ".hidden"/],
  [['to-full', ...QUIETLY], /is not empty/],
  [['package.json', ...QUIETLY], /package.json is not a folder/],
  [['package.json/app', ...QUIETLY], /is not a folder/],
  [['to-nothing', ...QUIETLY], /is not a folder/],
  [QUIETLY, /my-app is not empty/],
  [['', ...QUIETLY], /name of the folder is empty/],
  [['app', '--kind', 'svelte'], /choices are react, preact/],
  [['app', '--kind', 'node', '--test', 'karma'], /cannot test a Node.js app/],
  [['app', '--kind', 'vue'], /no terminal.* --language, --test, --lint, --bundler, or --yes/],
])('%j is refused, and changes nothing', async (args, message) => {
  const parent = createProject({ 'full/.hidden': 'mine', 'my-app/notes.txt': 'mine' });
  fs.symlinkSync(parent.path('full'), parent.path('to-full'), 'junction');
  fs.symlinkSync(parent.path('nothing'), parent.path('to-nothing'), 'junction');
  const entries = () => fs.readdirSync(parent.root, { recursive: true });
  const before = entries();
  const { status, stderr } = await create(parent, args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, entries()]).toEqual([2, before]);
});

describe('interrupted', () => {
  const interrupt = (parent, AT, WITH) =>
    parent.run('node', ['--require', require.resolve('./interrupt'), BIN, 'shop', ...QUIETLY], {
      env: { ...NO_MANAGER, AT, WITH },
    });
  const parentOf = (folder) => {
    const parent = createProject();
    if (folder === 'an empty') fs.mkdirSync(parent.path('shop'));
    return parent;
  };

  test.each([
    ['SIGINT', 'writeFileSync', 'a new'],
    ['SIGTERM', 'renameSync', 'an empty'],
  ])('by %s at %s, it completes %s folder', async (signal, at, folder) => {
    const parent = parentOf(folder);
    expect((await interrupt(parent, at, signal)).signal).toBe(signal);
    expect(contentOf(parent, 'shop')).toEqual(projectFiles('shop', SUGGESTED));
    expect(fs.readdirSync(parent.root)).toEqual(['package.json', 'shop']);
  });

  test('by SIGKILL, it leaves no half of a project, and can run again', async () => {
    const parent = parentOf('a new');
    expect((await interrupt(parent, 'renameSync', 'SIGKILL')).signal).toBe('SIGKILL');
    expect(parent.exists('shop')).toBe(false);
    expect((await create(parent, ['shop', ...QUIETLY])).status).toBe(0);
  });

  test.each(['a new', 'an empty'])(
    'by a full disk, it leaves %s folder as it was',
    async (folder) => {
      const parent = parentOf(folder);
      const before = fs.readdirSync(parent.root, { recursive: true });
      const { status, stderr } = await interrupt(parent, 'renameSync', 'no space left');
      expect([status, stderr]).toEqual([1, expect.stringContaining('no space left')]);
      expect(fs.readdirSync(parent.root, { recursive: true })).toEqual(before);
    },
  );
});

describe('installing', () => {
  /** A folder whose package managers only write down how they were called. */
  function withManagers(agent, env = {}) {
    const parent = createProject({ calls: '' });
    for (const name of ['npm', 'pnpm', 'yarn']) {
      parent.write({
        [`bin/${name}`]: `#!/bin/sh\necho "${name} $* in \${PWD##*/}" >> "$CALLS"\nexit \${STATUS:-0}\n`,
      });
      fs.chmodSync(parent.path('bin', name), 0o755);
    }
    const all = {
      npm_config_user_agent: agent,
      PATH: parent.path('bin'),
      CALLS: parent.path('calls'),
    };
    return [parent, { env: { ...all, ...env } }];
  }

  test.each([
    ['npm', undefined, []],
    ['pnpm', 'pnpm/10.4.1 npm/? node/v20.19.0 linux x64', []],
    ['yarn', 'yarn/4.9.2 npm/? node/v20.19.0 linux x64', []],
    ['pnpm', 'yarn/4.9.2 npm/? node/v20.19.0 linux x64', ['--package-manager', 'pnpm']],
  ])('uses %s when called by %s with %j', async (name, agent, flags) => {
    const [parent, options] = withManagers(agent);
    const { stdout } = await create(parent, ['shop', '--yes', ...flags], options);
    expect(parent.read('calls')).toBe(`${name} install in shop\n${name} run tsconfig in shop\n`);
    expect(stdout).toContain(`cd shop\n  ${name} run start`);
    expect(JSON.parse(parent.read('shop/package.json')).packageManager).toBe(
      name === 'yarn' ? 'yarn@4.9.2' : undefined,
    );
  });

  test('--no-install runs nothing', async () => {
    const [parent, options] = withManagers();
    expect((await create(parent, ['shop', ...QUIETLY], options)).status).toBe(0);
    expect(parent.read('calls')).toBe('');
  });

  test.each([
    ['npm', /"npm install" ended with 7/],
    ['bun', /bun could not be started/],
  ])('a failure of %s keeps the project, and tells how to go on', async (name, message) => {
    const [parent, options] = withManagers(`${name}/1.2.3`, { STATUS: '7' });
    const { status, stdout, stderr } = await create(parent, ['shop', '--yes'], options);
    expect([status, parent.exists('shop/package.json')]).toEqual([1, true]);
    expect(stderr).toMatch(message);
    expect(stdout).toContain(`${name} install`);
  });

  test("a folder's name stays text, also in the printed command", async () => {
    const name = `-it's "$HOME" & $(echo x); \`echo y\``;
    const [parent, options] = withManagers();
    const { stdout } = await create(parent, ['--yes', '--', name], options);
    expect(parent.read('calls')).toContain(`npm install in ${name}\n`);
    const pasted = `${/cd .*/.exec(stdout)[0]}\npwd`;
    expect(execFileSync('sh', { input: pasted, cwd: parent.root, encoding: 'utf8' })).toBe(
      `${parent.path(name)}\n`,
    );
  });
});

test('any title reaches the config as it is, and gives a valid name', () => {
  const piece = fc.constantFrom(
    ...'\'"\\`\n\r\u2028;é日9 .-_',
    '${a}',
    '$&',
    'function a(',
    '="a"',
    ',\n]',
  );
  const optionsOf = (files, preset) => {
    const module = {};
    const require = (name) => (options) => name.endsWith(preset) && options;
    runInNewContext(files['.neutrinorc.js'], { module, require });
    return module.exports.use[0];
  };
  fc.assert(
    fc.property(fc.string({ unit: piece }), fc.constantFrom('standard', 'none'), (title, lint) => {
      const app = projectFiles(title, { ...SUGGESTED, lint });
      expect(optionsOf(app, 'react').html.title).toBe(title);
      expect(JSON.parse(app['package.json']).name).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
      const library = projectFiles(title, { ...SUGGESTED, lint, kind: 'library' });
      expect(optionsOf(library, 'library').name).toMatch(/^[A-Z_]\w*$/);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  ['Moon & Café', 'moon-cafe'],
  ['日本語', 'my-app'],
  ['react', 'my-react'],
  ['http', 'my-http'],
])('the folder %s is the package %s', (title, name) => {
  expect(JSON.parse(projectFiles(title, SUGGESTED)['package.json']).name).toBe(name);
});

describe('the prompts', () => {
  const [DOWN, ENTER, CLEAR, CTRL_C] = ['\x1b[B', '\r', '\x15', '\x03'];

  /** Answers each prompt, once it shows, through streams that say that they are a terminal. */
  async function answer(parent, args, steps) {
    const preload = path.join(__dirname, 'as-terminal.js');
    const running = parent.start('node', ['--require', preload, BIN, ...args], { env: NO_MANAGER });
    for (const [prompt, keys] of steps) {
      await running.waitFor(prompt);
      running.child.stdin.write(keys);
    }
    running.child.stdin.end();
    return running.done;
  }

  test('ask what the flags leave open, and offer only what fits', async () => {
    const parent = createProject({ 'full/notes.txt': 'mine' });
    const { status, output } = await answer(
      parent,
      ['--lint', 'standard'],
      [
        [/Folder/, `full${ENTER}`],
        [/not\s+empty/, `${CLEAR}shop${ENTER}`],
        [/Kind of project/, DOWN.repeat(4) + ENTER],
        [/Language/, ENTER],
        [/Test runner/, DOWN + ENTER],
        [/Bundler/, ENTER],
        [/Install the dependencies with npm/, 'n'],
      ],
    );
    expect(status).toBe(0);
    expect(output).not.toMatch(/Karma|Lint style/);
    expect(contentOf(parent, 'shop')).toEqual(
      projectFiles('shop', { ...SUGGESTED, kind: 'node', test: 'mocha', lint: 'standard' }),
    );
  });

  test('write nothing when cancelled', async () => {
    const parent = createProject();
    const { status } = await answer(parent, ['shop'], [[/Kind of project/, CTRL_C]]);
    expect([status, parent.exists('shop')]).toEqual([130, false]);
  });
});
