// Most of the kit's start-up time is Node resolving and compiling its many small files, afresh on
// every start. The build gives each entry this `require` instead. It yields the same modules, under
// the same names in `require.cache`, and leaves everyone else's to Node.
import { existsSync, readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { isLoadedByNode, openCodeCache, type Compile } from './code-cache';

const SCOPE = '@neutrino-kit';
// The libraries that every start or every build needs.
const LIBRARIES =
  /^(?:webpack-chain|deepmerge|@babel\/helper-compilation-targets|browserslist|caniuse-lite)(?:\/|$)/;

const requires = new Map<string, NodeJS.Require>();
const siblings = new Map<string, string>();
let compile: Compile | undefined;

function sourceOf(file: string): string | undefined {
  try {
    return file.endsWith('.js') ? readFileSync(file, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}

function run(file: string, source: string): unknown {
  const module = new Module(file);
  const dir = file.slice(0, file.lastIndexOf(sep));
  const quick = requireIn(dir);
  module.filename = file;
  quick.cache[file] = module;
  try {
    compile ??= openCodeCache('kit');
    compile(file, source).call(module.exports, module.exports, quick, module, file, dir);
  } catch (error) {
    delete quick.cache[file];
    throw error;
  }
  module.loaded = true;
  return module.exports;
}

// Packages that lie side by side find the same siblings, unless one has copies of its own.
function placeOf(dir: string): string {
  const own = dir.replace(/(.*)[\\/]dist(?:[\\/].*)?$/, '$1');
  return existsSync(`${own}/node_modules/${SCOPE}`) ? own : dirname(own);
}

function requireIn(dir: string): NodeJS.Require {
  const known = requires.get(dir);
  if (known) return known;
  const native = createRequire(`${dir}${sep}index.js`);
  let place: string | undefined;

  // A wrong guess, such as for a folder, finds no source, and Node takes over.
  function guess(request: string): string | undefined {
    if (/^\.\/[\w-]+$/.test(request)) return `${dir}${sep}${request.slice(2)}.js`;
    if (request.startsWith('.')) return `${join(dir, request)}.js`;
    if (LIBRARIES.test(request)) return native.resolve(request);
    if (!request.startsWith(`${SCOPE}/`)) return undefined;
    const key = `${(place ??= placeOf(dir))}\0${request}`;
    if (!siblings.has(key)) siblings.set(key, native.resolve(request));
    return siblings.get(key);
  }

  function quick(request: string): unknown {
    const file = guess(request);
    if (!file) return native(request);
    const cached = native.cache[file];
    // Node lists a module that an ES module imports before it runs it.
    if (cached) return cached.loaded ? cached.exports : native(request);
    const source = sourceOf(file);
    // Only Node's own loader can give a file `import()`. A method of that name is no call.
    const isPlain =
      source !== undefined &&
      !source.startsWith('#!') &&
      !/(?<![.\w])import\((?!\w+\) \{)/.test(source);
    return isPlain ? run(file, source) : native(request);
  }

  requires.set(dir, Object.assign(quick, native));
  return quick as NodeJS.Require;
}

/** The `require` for an entry. Where another tool loads the files, it stays that tool's. */
export const quickRequire = (module: NodeJS.Module, own: NodeJS.Require): NodeJS.Require =>
  isLoadedByNode(module) ? requireIn(dirname(module.filename)) : own;
