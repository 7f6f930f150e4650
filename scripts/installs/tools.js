// Tools that only these checks use. As devDependencies, every install from a git URL would fetch
// them, so they are installed on demand in the user's cache folder.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const os = require('node:os');
const path = require('node:path');
const { run } = require('./run');

// The newest of each that runs on Node 20.
const VERSIONS = {
  '@arethetypeswrong/core': '0.18.5',
  '@yarnpkg/cli-dist': '4.18.1',
  pnpm: '10.34.10',
  publint: '0.3.25',
  verdaccio: '6.8.0',
};

const cache = path.join(
  process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'),
  'neutrino-kit',
);
const tools = new Map();

async function install(name, version) {
  const dir = path.join(cache, `${name.replace('/', '+')}@${version}`);
  if (!fs.existsSync(dir)) {
    fs.mkdirSync(cache, { recursive: true });
    const draft = fs.mkdtempSync(`${dir}.`);
    try {
      fs.writeFileSync(path.join(draft, 'package.json'), '{}');
      // The package `node` installs the binary for this platform in a script.
      await run('npm', ['install', `--ignore-scripts=${name !== 'node'}`, `${name}@${version}`], {
        cwd: draft,
      });
      if (!fs.existsSync(dir)) fs.renameSync(draft, dir);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  return {
    dir: path.join(dir, 'node_modules', name),
    bin: path.join(dir, 'node_modules', '.bin'),
    require: createRequire(path.join(dir, 'index.js')),
  };
}

/** A tool's own folder, the folder of its commands, and a `require` that finds it. */
function obtain(name, version = VERSIONS[name]) {
  const key = `${name}@${version}`;
  if (!tools.has(key)) tools.set(key, install(name, version));
  return tools.get(key);
}

module.exports = { cache, obtain };
