const fs = require('node:fs');
const path = require('node:path');
const { projectFiles } = require('@neutrino-kit/create');
const semver = require('semver');
const { findChromium } = require('../../../scripts/chromium');
const { listPackages } = require('../../../scripts/packages');
const { createProject, freePort, openPage, serve } = require('../../../test-support');
const PAIRS = require('./pairs');
const { ALL_CHOICES, BIN, declaredBy, flagsOf, installed, manifestOf } = require('./support');

const KIT_PEERS = listPackages().flatMap(({ manifest }) =>
  Object.keys(manifest.peerDependencies ?? {}),
);

test('the rows hold every pair of choices, and no fewer could', () => {
  const pairsOf = (rows) =>
    new Set(
      rows
        .map(flagsOf)
        .flatMap((flags) => flags.flatMap((a, i) => flags.slice(i + 1).map((b) => `${a} ${b}`))),
    );
  expect(pairsOf(PAIRS)).toEqual(pairsOf(ALL_CHOICES));
  expect(PAIRS).toHaveLength(new Set(ALL_CHOICES.map(({ kind, lint }) => kind + lint)).size);
});

test('every combination declares the versions that are tested here, and their peers', () => {
  const known = {};
  const read = (name) => (known[name] ??= manifestOf(name));
  const withKitDependencies = (names) =>
    names.flatMap((name) => [
      name,
      ...withKitDependencies(
        Object.keys(read(name).dependencies ?? {}).filter((n) => n.startsWith('@neutrino-kit/')),
      ),
    ]);
  const faults = new Set();
  for (const choices of ALL_CHOICES) {
    const declared = declaredBy(JSON.parse(projectFiles('app', choices)['package.json']));
    for (const [name, range] of Object.entries(declared)) {
      if (!semver.satisfies(read(name).version, range)) faults.add(`${name} is not ${range}`);
    }
    for (const name of new Set(withKitDependencies(Object.keys(declared)))) {
      const { peerDependencies = {}, peerDependenciesMeta = {} } = read(name);
      for (const [peer, range] of Object.entries(peerDependencies)) {
        const met = declared[peer]
          ? semver.satisfies(read(peer).version, range)
          : peerDependenciesMeta[peer]?.optional;
        if (!met) faults.add(`${name} needs ${peer}@${range}`);
      }
    }
  }
  expect([...faults]).toEqual([]);
});

/** Makes a project from which, as under pnpm, only the packages that it declares can be found. */
async function make(choices) {
  const project = createProject({}, { name: 'Moon & Café' });
  fs.rmSync(project.path('package.json'));
  fs.unlinkSync(project.path('../node_modules'));
  await project.ok('node', [BIN, '.', '--no-install', ...flagsOf(choices)]);

  const manifest = JSON.parse(project.read('package.json'));
  const declared = Object.keys(declaredBy(manifest));
  const commands = {};
  for (const name of declared) {
    const link = project.path('node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(installed(name)), link, 'junction');
    const { bin = {} } = manifestOf(name);
    for (const [command, file] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin)) {
      commands[command] = path.join(link, file);
    }
  }

  const env = { LOADED_PACKAGES: project.path('../loaded'), CHROME_BIN: findChromium(), PORT: '0' };
  const preload = ['--require', require.resolve('./record-packages')];
  const start = (line, args) => {
    const [command, ...words] = line.split(' ');
    expect(commands).toHaveProperty([command]);
    return project.start('node', [...preload, commands[command], ...words, ...args], { env });
  };
  async function runScript(name, args = []) {
    let output;
    for (const line of manifest.scripts[name].split(' && ')) {
      const result = await start(line, args).done;
      output = result.output;
      if (result.status !== 0) throw new Error(`${line} failed:\n${output}`);
      expect(output).not.toMatch(/warning|deprecat/i);
    }
    return output;
  }
  return { project, manifest, declared, start, runScript };
}

// A loaded machine is slower than the runners' own limits allow.
const PATIENCE = {
  jest: async () => ['--testTimeout=120000'],
  mocha: async () => ['--timeout=120000'],
  karma: async () => [
    `--port=${await freePort()}`,
    ...['capture', 'browser-no-activity', 'browser-socket', 'ping'].map(
      (name) => `--${name}-timeout=200000`,
    ),
    '--client.mocha.timeout=120000',
  ],
};

const REPORTS = {
  jest: /Tests: +1 passed/,
  mocha: /1 passing/,
  karma: /1 test completed/,
  none: 'untested',
};

async function checkPage(url) {
  const page = await openPage(url);
  await page.getByText('Count: 0').click();
  const color = await page.getByText('Count: 1').evaluate((node) => getComputedStyle(node).color);
  expect([color, page.errors]).toEqual(['rgb(255, 255, 255)', []]);
  const title = await page.title();
  await page.close();
  return title;
}

const evaluate = async (project, code) => (await project.ok('node', ['-p', code])).stdout.trim();

async function expectApp({ project }) {
  expect(await checkPage(await serve(project.path('build')))).toBe('Moon & Café');
}

async function expectServer({ project }) {
  const server = project.start('node', ['build/index.js'], { env: { PORT: '0' } });
  const [url] = await server.waitFor(/http:\S+(?=\s)/);
  expect(await (await fetch(`${url}/?name=you`)).text()).toBe('Hello, you!');
  await server.stop();
}

async function expectLibrary({ project, manifest }) {
  expect(await evaluate(project, "require('./').mix(0, 8, 0.5)")).toBe('4');
  expect(project.exists(manifest.types ?? manifest.main)).toBe(true);
}

async function expectComponents({ project, manifest, start }, { language }) {
  const element = "require('react').createElement(require('moon-cafe/Counter').default)";
  expect(await evaluate(project, `require('react-dom/server').renderToString(${element})`)).toBe(
    '<button class="counter" type="button">Count: 0</button>',
  );
  expect(project.exists('build/Counter.css')).toBe(true);
  expect(project.exists('build/Counter.d.ts')).toBe(language === 'typescript');
  if (manifest.scripts.lint) return;
  // Only the dev server builds the preview.
  const server = start(manifest.scripts.start, ['--port', String(await freePort())]);
  await checkPage((await server.waitFor(/http:\S+(?=\s)/))[0]);
  await server.stop();
}

const CHECKS = { node: expectServer, library: expectLibrary, components: expectComponents };

// EVERY_CHOICE=1 runs every combination, of which -t picks some.
test.each(process.env.EVERY_CHOICE ? ALL_CHOICES : PAIRS)(
  '$kind $language $test $lint $bundler works untouched',
  async (choices) => {
    const made = await make(choices);
    const { project, declared, runScript } = made;
    await runScript('build');
    const { test: runner, lint } = choices;
    const report =
      runner === 'none' ? 'untested' : await runScript('test', await PATIENCE[runner]());
    expect(report).toMatch(REPORTS[runner]);
    expect(lint === 'none' ? '' : await runScript('lint')).toBe('');
    if (choices.language === 'typescript') await runScript('typecheck');
    await (CHECKS[choices.kind] ?? expectApp)(made, choices);

    // The kit's own packages would find an undeclared peer in the repository.
    const brought = declared.flatMap((name) => Object.keys(manifestOf(name).dependencies ?? {}));
    const loaded = new Set(project.read('../loaded').split('\n'));
    expect(
      KIT_PEERS.filter((name) => loaded.has(name) && ![...declared, ...brought].includes(name)),
    ).toEqual([]);
  },
  480_000,
);
