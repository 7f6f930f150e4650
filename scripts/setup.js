// Brings a fresh clone to where its packages run. Each step is skipped when it has been done.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const repository = path.join(__dirname, '..');

/** Runs a Node script to its end, and ends this process too if it fails. */
function runNode(args, options) {
  const { status } = spawnSync(process.execPath, args, {
    cwd: repository,
    stdio: 'inherit',
    ...options,
  });
  if (status !== 0) process.exit(status ?? 1);
}

const modified = (file) =>
  fs.statSync(path.join(repository, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function npm(...args) {
  if (!process.env.npm_execpath) throw new Error('Run this through npm, as in: npm test');
  runNode([process.env.npm_execpath, ...args]);
}

function setUp() {
  if (modified('node_modules/.package-lock.json') < modified('package-lock.json'))
    npm('install', '--include=dev', '--no-save', '--no-audit', '--no-fund');
  runNode(['scripts/build.js']);
  // npm links a package's command only if its file exists, and a first install precedes the build.
  if (!modified('node_modules/.bin/neutrino')) npm('rebuild', '--ignore-scripts');
}

module.exports = { repository, runNode, setUp };
