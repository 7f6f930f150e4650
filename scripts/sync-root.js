// The root package is the all-in-one install. npm does not install a linked package's own
// dependencies, so the root repeats them. Each package in turn gets the root's licence, for its
// tarball. `--check` fails instead of writing.
const fs = require('node:fs');
const path = require('node:path');
const { listPackages, readJson, root } = require('./packages');

const sorted = (object) =>
  Object.fromEntries(Object.entries(object).sort(([a], [b]) => a.localeCompare(b, 'en')));

const dependencies = {};
const bin = {};
for (const { name, manifest } of listPackages()) {
  dependencies[manifest.name] = `file:packages/${name}`;
  for (const [dependency, range] of Object.entries(manifest.dependencies ?? {})) {
    if (dependency.startsWith('@neutrino-kit/')) continue;
    if (dependency in dependencies && dependencies[dependency] !== range) {
      throw new Error(
        `${manifest.name} wants ${dependency}@${range}, another package ${dependencies[dependency]}. Use one range.`,
      );
    }
    dependencies[dependency] = range;
  }
  for (const [command, file] of Object.entries(manifest.bin ?? {})) {
    bin[command] = path.posix.join('packages', name, file);
  }
}

const file = path.join(root, 'package.json');
const current = readJson(file);
const devDependencies = Object.fromEntries(
  Object.entries(current.devDependencies).filter(([name]) => !(name in dependencies)),
);
// Lerna versions the workspaces alone.
const { version } = readJson(path.join(root, 'packages', 'core', 'package.json'));
const next = {
  ...current,
  version,
  bin: sorted(bin),
  dependencies: sorted(dependencies),
  devDependencies,
};

const licence = fs.readFileSync(path.join(root, 'LICENSE'), 'utf8');
const wanted = [
  [file, `${JSON.stringify(next, null, 2)}\n`],
  ...listPackages().map(({ dir }) => [path.join(dir, 'LICENSE'), licence]),
];

for (const [target, text] of wanted) {
  if (fs.existsSync(target) && fs.readFileSync(target, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path.relative(root, target)} is out of step. Run: node scripts/sync-root.js`);
    process.exitCode = 1;
  } else fs.writeFileSync(target, text);
}
