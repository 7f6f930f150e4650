// The three places that the kit can be installed from, each made from the checkout as it is now.
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { root } = require('../packages');
const { run, start } = require('./run');
const { obtain } = require('./tools');

const SCOPE = '@neutrino-kit';

function freePort() {
  return new Promise((resolve) => {
    const server = net.createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** The URL of a new repository with what `git add --all` would commit here. */
async function gitUrl(work) {
  const dir = path.join(work, 'neutrino-kit.git');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  const git = (...args) =>
    run('git', [...identity, '--git-dir', dir, '--work-tree', root, ...args], { cwd: root });
  await run('git', ['init', '--bare', dir]);
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Snapshot');
  return `git+${pathToFileURL(dir)}`;
}

/** The path of the root package's tarball. */
async function tarball(work) {
  const { stdout } = await run('npm', ['pack', '--pack-destination', work], { cwd: root });
  return path.join(work, stdout.trim().split('\n').at(-1));
}

/** Starts a registry on loopback that holds our packages and nothing else: `{ url, stop }`. */
async function registry(work) {
  const { bin } = await obtain('verdaccio');
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}/`;
  const config = path.join(work, 'verdaccio.yaml');
  fs.writeFileSync(
    config,
    JSON.stringify({
      storage: './verdaccio',
      listen: host,
      web: { enable: false },
      uplinks: {},
      packages: { [`${SCOPE}/*`]: { access: '$all', publish: '$all' } },
      log: { type: 'stdout', level: 'warn' },
    }),
  );
  const server = start('verdaccio', ['--config', config], { cwd: work, bins: [bin] });
  await server.waitFor(/http address/);
  // npm refuses to publish without a token, though this registry asks for none.
  const target = [
    `--registry=${url}`,
    `--${SCOPE}:registry=${url}`,
    `--//${host}/:_authToken=none`,
  ];
  await run('npm', ['publish', '--workspaces', ...target], { cwd: root });
  return { url, stop: server.stop };
}

module.exports = { SCOPE, freePort, gitUrl, registry, tarball };
