// Each package manager at its strictest: the files that set it up, and how it is run.
const path = require('node:path');
const { run } = require('./run');
const { SCOPE } = require('./sources');
const { obtain } = require('./tools');

const npmrc = (url) => (url ? `${SCOPE}:registry=${url}\n` : '');

/** `url` is the registry of our scope. Every other package comes from the user's own registry. */
const MANAGERS = {
  npm: async ({ url }) => ({
    name: 'npm',
    files: { '.npmrc': `${npmrc(url)}strict-peer-deps=true\n` },
  }),

  pnpm: async ({ url, caches }) => ({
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
        storeDir: path.join(caches, 'pnpm-store'),
        cacheDir: path.join(caches, 'pnpm-cache'),
      }),
    },
  }),

  yarn: async ({ url, caches }) => ({
    name: 'yarn',
    bins: [(await obtain('@yarnpkg/cli-dist')).bin],
    files: {
      'yarn.lock': '',
      '.yarnrc.yml': JSON.stringify({
        nodeLinker: 'pnp',
        pnpFallbackMode: 'none',
        globalFolder: path.join(caches, 'yarn'),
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
