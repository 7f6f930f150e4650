// Each package manager at its strictest: the files that set it up, and how it is run.
const fs = require('node:fs');
const path = require('node:path');
const { run } = require('./run');
const { SCOPE } = require('./sources');
const { cache, obtain } = require('./tools');

const npmrc = (url) => (url ? `${SCOPE}:registry=${url}\n` : '');

// Yarn's cache knows a package by its name and version, so it would serve an earlier run's kit.
function yarnFolder() {
  const folder = path.join(cache, 'yarn');
  const archives = path.join(folder, 'cache');
  fs.mkdirSync(archives, { recursive: true });
  for (const file of fs.readdirSync(archives)) {
    if (file.startsWith(SCOPE)) fs.rmSync(path.join(archives, file));
  }
  return folder;
}

/** `url` is the registry of our scope. Every other package comes from the user's own registry. */
const MANAGERS = {
  npm: async (url) => ({
    name: 'npm',
    files: { '.npmrc': `${npmrc(url)}strict-peer-deps=true\n` },
  }),

  pnpm: async (url) => ({
    name: 'pnpm',
    bins: [(await obtain('pnpm')).bin],
    files: {
      '.npmrc': npmrc(url),
      'pnpm-workspace.yaml': JSON.stringify({
        hoist: false,
        publicHoistPattern: [],
        autoInstallPeers: false,
        strictPeerDependencies: true,
        frozenLockfile: false,
        storeDir: path.join(cache, 'pnpm-store'),
        cacheDir: path.join(cache, 'pnpm-cache'),
      }),
    },
  }),

  yarn: async (url) => ({
    name: 'yarn',
    bins: [(await obtain('@yarnpkg/cli-dist')).bin],
    files: {
      'yarn.lock': '',
      '.yarnrc.yml': JSON.stringify({
        nodeLinker: 'pnp',
        pnpFallbackMode: 'none',
        globalFolder: yarnFolder(),
        enableImmutableInstalls: false,
        enableHardenedMode: false,
        enableTelemetry: false,
        // Yarn does not read npm's settings.
        npmRegistryServer: (await run('npm', ['config', 'get', 'registry'])).stdout.trim(),
        npmScopes: { [SCOPE.slice(1)]: { npmRegistryServer: url } },
        unsafeHttpWhitelist: ['127.0.0.1'],
        // It holds back new releases, and ours are seconds old.
        npmPreapprovedPackages: [`${SCOPE}/*`],
      }),
    },
  }),
};

module.exports = { MANAGERS };
