// publint and Are the Types Wrong, on the tarball that would be published.
const fs = require('node:fs');
const { obtain } = require('../installs/tools');

async function publint({ tarball, manifest }) {
  const { require } = await obtain('publint');
  const { messages } = await require('publint').publint({
    pack: { tarball: new Uint8Array(fs.readFileSync(tarball)).buffer },
    level: 'warning',
  });
  const { formatMessage } = require('publint/utils');
  return messages.map((message) => `publint: ${formatMessage(message, manifest)}`);
}

async function areTheTypesWrong({ tarball }) {
  const name = '@arethetypeswrong/core';
  const { checkPackage, createPackageFromTarballData } = (await obtain(name)).require(name);
  const { types, problems } = await checkPackage(
    createPackageFromTarballData(new Uint8Array(fs.readFileSync(tarball))),
  );
  if (!types) return ['Are the Types Wrong finds no types.'];
  // Its `node16` profile: `moduleResolution: node` cannot read `exports`, and TypeScript 6 dropped it.
  return problems
    .filter(({ resolutionKind, entrypoint }) => resolutionKind !== 'node10' || entrypoint === '.')
    .map((problem) => `Are the Types Wrong: ${JSON.stringify(problem)}`);
}

module.exports = { areTheTypesWrong, publint };
