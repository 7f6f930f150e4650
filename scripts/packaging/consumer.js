// A project with the packed files, and of other packages only those that an install must bring.
const fs = require('node:fs');
const path = require('node:path');
const { packageDir } = require('@neutrino-kit/core/packages');
const { run } = require('../installs/run');

const entriesOf = ({ name, exports }) =>
  Object.keys(exports)
    .filter((subpath) => exports[subpath].default)
    .map((subpath) => path.posix.join(name, subpath));

function install(consumer, packages) {
  const place = (name) => path.join(consumer, 'node_modules', name);
  for (const { dir, manifest, files } of packages) {
    for (const file of files)
      fs.cpSync(path.join(dir, file), path.join(place(manifest.name), file));
  }
  for (const { dir, manifest } of packages) {
    const peers = Object.keys(manifest.peerDependencies ?? {}).filter(
      (name) => !manifest.peerDependenciesMeta?.[name]?.optional,
    );
    for (const name of [...Object.keys(manifest.dependencies ?? {}), ...peers, '@types/node']) {
      if (fs.existsSync(place(name))) continue;
      fs.mkdirSync(path.dirname(place(name)), { recursive: true });
      fs.symlinkSync(packageDir(dir, name), place(name), 'junction');
    }
  }
}

function checkLoading(consumer, packages) {
  const requests = packages.flatMap(({ manifest }) => entriesOf(manifest));
  fs.copyFileSync(path.join(__dirname, 'load.mjs'), path.join(consumer, 'load.mjs'));
  return run(process.execPath, ['load.mjs', ...requests], { cwd: consumer });
}

function checkTypes(consumer, packages) {
  const requests = packages.flatMap(({ manifest }) => entriesOf(manifest));
  const lines = (line) => requests.map((request, index) => line(`m${index}`, request)).join('\n');
  const files = {
    'required.cts': lines((name, request) => `export import ${name} = require('${request}');`),
    'imported.mts': lines((name, request) => `import * as ${name} from '${request}';`),
    'config.mts': fs.readFileSync(path.join(__dirname, 'config.mts')),
  };
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    noEmit: true,
  };
  files['tsconfig.json'] = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  for (const [file, text] of Object.entries(files))
    fs.writeFileSync(path.join(consumer, file), text);
  return run(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: consumer });
}

module.exports = { checkLoading, checkTypes, install };
