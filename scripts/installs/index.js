// Installs the kit outside the checkout in each way that docs/installing.md offers, and runs an app.
// Usage: node scripts/installs [--jobs N] [--keep FOLDER] [case...]
const assert = require('node:assert/strict');
const path = require('node:path');
const { run } = require('./run');
const { SCOPE } = require('./sources');
const { runSuite } = require('./suite');

const UNASKED = /^(@neutrino-kit\/)?(vue|karma|rspack)\b|^@(vue|rspack)\//;

/** For each package manager, its lockfile and how that lists an installed package. */
const LOCKFILES = {
  npm: ['package-lock.json', /node_modules\/((?:@[^/"]+\/)?[^/"]+)": \{/g],
  pnpm: ['pnpm-lock.yaml', /^ {2}'?(@?[^@\s]+)@\d/gm],
  yarn: ['yarn.lock', /^ {2}resolution: "(@?[^@]+)@/gm],
};

function assertNothingUnasked(app) {
  const [file, pattern] = LOCKFILES[app.manager.name];
  const installed = [...app.read(file).matchAll(pattern)].map(([, name]) => name);
  assert.ok(installed.includes('@neutrino-kit/web'), `${file} was not understood.`);
  assert.deepEqual(
    installed.filter((name) => UNASKED.test(name)),
    [],
  );
}

const allInOne = (source) => async (kit) => {
  const app = await kit.createApp('npm');
  await app
    .copyExample()
    .depend({ 'neutrino-kit': await kit[source]() })
    .install();
  await app.check();
};

const byPackage = (manager) => async (kit) => {
  const app = await kit.createApp(manager, await kit.registry());
  const { output } = await app.copyExample().depend().install();
  assert.doesNotMatch(output, /YN0002|YN0060|YN0086/, `Peers are unmet:\n${output}`);
  assertNothingUnasked(app);
  await app.check();
};

async function create(kit) {
  const url = await kit.registry();
  // npx keeps what it has run, so it gets a cache of its own.
  const settings = [`--${SCOPE}:registry=${url}`, `--cache=${path.join(kit.work, 'npx')}`, '--yes'];
  // The new folder needs its .npmrc before it can be installed.
  const args = ['create', ...settings, SCOPE, 'create', '--', '--yes', '--no-install'];
  await kit.step('npm create', () => run('npm', args, { cwd: kit.work }));
  const app = await kit.createApp('npm', url);
  await app.install();
  await app.script('tsconfig');
  await app.check();
}

// The longest come first.
runSuite({
  git: allInOne('gitUrl'),
  yarn: byPackage('yarn'),
  pnpm: byPackage('pnpm'),
  create,
  npm: byPackage('npm'),
  tarball: allInOne('tarball'),
});
