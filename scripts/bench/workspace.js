// The benchmark's folder, outside the checkout: the peers, and an app of each size.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { sources, writeFiles } = require('./app');
const { CONFIGS } = require('./setups');

const repository = path.join(__dirname, '../..');
const home = path.join(fs.realpathSync(os.tmpdir()), 'neutrino-kit-bench');

const PEERS = {
  '@rsbuild/core': '2.3.10',
  '@rsbuild/plugin-react': '2.1.1',
  '@vitejs/plugin-react': '6.3.1',
  vite: '8.4.4',
  react: '19.3.1',
  'react-dom': '19.3.1',
};
// What the app takes from the checkout.
const LINKED = [
  '@neutrino-kit',
  '@rspack',
  'webpack',
  'webpack-cli',
  'eslint',
  'jest',
  'typescript',
  'typescript-eslint',
  '@typescript-eslint',
  'eslint-plugin-jest',
  'eslint-plugin-react',
  'eslint-plugin-react-hooks',
  'jest-environment-jsdom',
];

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

function installPeers() {
  const isInstalled = ([name, version]) => {
    const manifest = path.join(home, 'node_modules', name, 'package.json');
    return fs.existsSync(manifest) && readJson(manifest).version === version;
  };
  if (Object.entries(PEERS).every(isInstalled)) return;
  writeFiles(home, { 'package.json': JSON.stringify({ private: true, dependencies: PEERS }) });
  // `npm run` names npm's own script, which starts without a shell on every system.
  const { npm_execpath: npm } = process.env;
  const [command, ...args] = [
    ...(npm ? [process.execPath, npm] : ['npm']),
    'install',
    '--prefix',
    home,
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ];
  if (spawnSync(command, args, { cwd: home, stdio: ['ignore', 2, 2] }).status !== 0) {
    throw new Error(`npm could not install Vite and Rsbuild in ${home}.`);
  }
}

/** Writes the app with `size` components afresh, and returns its folder. */
function createApp(size) {
  installPeers();
  const dir = path.join(home, `app-${size}`);
  const { react, 'react-dom': dom } = PEERS;
  fs.rmSync(dir, { recursive: true, force: true });
  writeFiles(path.join(dir, 'src'), sources(size));
  writeFiles(dir, {
    ...CONFIGS,
    'package.json': JSON.stringify({ name: 'app', dependencies: { react, 'react-dom': dom } }),
  });
  fs.mkdirSync(path.join(dir, 'node_modules'));
  for (const name of LINKED) {
    const [from, to] = [repository, dir].map((root) => path.join(root, 'node_modules', name));
    fs.symlinkSync(from, to, 'junction');
  }
  return dir;
}

function manifestOf(dir, name) {
  const file = [dir, home]
    .map((root) => path.join(root, 'node_modules', name, 'package.json'))
    .find(fs.existsSync);
  return { ...readJson(file), file };
}

/** The script of a package's command, as the app sees it. */
function binOf(dir, name) {
  const { bin, file } = manifestOf(dir, name);
  return path.join(path.dirname(file), typeof bin === 'string' ? bin : Object.values(bin)[0]);
}

/** The versions of the tools that are compared. */
const versions = () =>
  [
    `Vite ${PEERS.vite}`,
    `Rsbuild ${PEERS['@rsbuild/core']}`,
    `Rspack ${manifestOf(repository, '@rspack/core').version}`,
    `webpack ${manifestOf(repository, 'webpack').version}`,
  ].join(', ');

const remove = (dir, ...names) =>
  names.forEach((name) => fs.rmSync(path.join(dir, name), { recursive: true, force: true }));

module.exports = { binOf, createApp, remove, repository, versions };
