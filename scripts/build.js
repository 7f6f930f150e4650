// Builds packages/*/src into dist, file by file. It checks no types: `npm run typecheck` does.
// Usage: node scripts/build.js [package...]
const fs = require('node:fs');
const path = require('node:path');
const { compile } = require('./compile');
const { listPackages } = require('./packages');

const CORE = '@neutrino-kit/core';

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const builderModified = modified(require.resolve('./compile'));

const filesIn = (dir) =>
  fs.existsSync(dir)
    ? fs
        .readdirSync(dir, { recursive: true })
        .filter((f) => fs.statSync(path.join(dir, f)).isFile())
    : [];

// By rename, so that a running tool never loads half a file.
function write(file, content) {
  const temporary = `${file}.${process.pid}.tmp`;
  const executable = content.slice(0, 2).toString() === '#!';
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(temporary, content, { mode: executable ? 0o755 : 0o644 });
  fs.renameSync(temporary, file);
}

function buildPackage({ dir, manifest }) {
  const [src, dist] = ['src', 'dist'].map((name) => path.join(dir, name));
  const exported = JSON.stringify(manifest.exports);
  const hasCore = [manifest.name, ...Object.keys(manifest.dependencies ?? {})].includes(CORE);
  const expected = new Set();

  for (const file of filesIn(src)) {
    const source = path.join(src, file);
    const isCode = /(?<!\.d)\.ts$/.test(file);
    const stem = file.slice(0, -'.ts'.length);
    const isEntry = exported.includes(`"./dist/${stem.replaceAll(path.sep, '/')}.entry.d.ts"`);
    const suffixes = ['.js', '.d.ts', ...(isEntry ? ['.entry.d.ts'] : [])];
    const outputs = isCode ? suffixes.map((suffix) => stem + suffix) : [file];
    outputs.forEach((output) => expected.add(output));

    const changed = Math.max(modified(source), builderModified);
    if (outputs.every((output) => modified(path.join(dist, output)) > changed)) continue;
    try {
      const contents = isCode ? compile(source, isEntry, hasCore) : [fs.readFileSync(source)];
      outputs.forEach((output, index) => write(path.join(dist, output), contents[index]));
    } catch (error) {
      console.error(`${path.relative(process.cwd(), source)}: ${error.message ?? error}`);
      process.exitCode = 1;
    }
  }

  for (const file of filesIn(dist)) {
    if (!expected.has(file) && !file.endsWith('.tmp')) fs.rmSync(path.join(dist, file));
  }
}

const wanted = process.argv.slice(2);
listPackages()
  .filter(({ name }) => wanted.length === 0 || wanted.includes(name))
  .forEach(buildPackage);
