// A hoisted node_modules hides a missing dependency. Strict pnpm and Yarn Plug'n'Play do not.
const fs = require('node:fs');
const { isBuiltin } = require('node:module');
const path = require('node:path');
const { packageDir, packageName } = require('@neutrino-kit/core/packages');
const { readJson } = require('../packages');
const { requestsOf } = require('./requests');

const isOurs = (name) => name.startsWith('@neutrino-kit/');
const declaredBy = ({ name, dependencies, peerDependencies }) =>
  new Set([name, ...Object.keys({ ...dependencies, ...peerDependencies })]);
const packagesIn = (requests) =>
  requests.filter((request) => !isBuiltin(request)).flatMap((name) => packageName(name) ?? []);

function* undeclaredInCode({ dir, manifest }) {
  const declared = declaredBy(manifest);
  for (const file of fs.readdirSync(path.join(dir, 'dist'), { recursive: true })) {
    if (!/\.[cm]?js$/.test(file)) continue;
    for (const name of packagesIn(requestsOf(path.join(dir, 'dist', file)))) {
      if (!declared.has(name)) yield `dist/${file} loads ${name}, which is not declared.`;
    }
  }
}

// Only the declarations that an entry reaches: a consumer's compiler reads no others.
function* undeclaredInTypes({ dir, manifest }) {
  const declared = declaredBy(manifest);
  const files = new Set(
    Object.values(manifest.exports).flatMap(({ types }) => (types ? path.join(dir, types) : [])),
  );
  for (const file of files) {
    const requests = requestsOf(file);
    for (const request of requests.filter((name) => name.startsWith('.'))) {
      const stem = path.resolve(path.dirname(file), request.replace(/\.js$/, ''));
      files.add([`${stem}.d.ts`, path.join(stem, 'index.d.ts')].find(fs.existsSync));
    }
    for (const name of packagesIn(requests)) {
      const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
      const needed =
        !declared.has(name) || !packageDir(dir, types) || hasTypes(dir, name) ? name : types;
      if (!declared.has(needed)) {
        yield `${path.relative(dir, file)} needs the types of ${needed}, which is not declared.`;
      }
    }
  }
}

function hasTypes(dir, name) {
  const { types, typings, exports } = readJson(path.join(packageDir(dir, name), 'package.json'));
  return Boolean(types ?? typings) || JSON.stringify(exports ?? '').includes('"types"');
}

// Yarn hands a peer down only through packages that declare it. It also makes a copy of a package
// for each set of peers, so ours pass on optional ones too: a project then has one core.
function* peersNotPassedOn({ dir, manifest }) {
  const declared = declaredBy(manifest);
  for (const name of Object.keys(manifest.dependencies ?? {})) {
    const dependency = readJson(path.join(packageDir(dir, name), 'package.json'));
    for (const peer of Object.keys(dependency.peerDependencies ?? {})) {
      const isNeeded = isOurs(name) || !dependency.peerDependenciesMeta?.[peer]?.optional;
      if (isNeeded && !declared.has(peer)) yield `${name} has the peer ${peer}: declare it too.`;
    }
  }
}

/** What is wrong with the dependencies that a package declares. */
const checkDependencies = (workspace) => [
  ...undeclaredInCode(workspace),
  ...undeclaredInTypes(workspace),
  ...peersNotPassedOn(workspace),
];

module.exports = { checkDependencies };
