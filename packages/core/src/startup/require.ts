// Most of the kit's start-up time is Node resolving and compiling its many small files, afresh on
// every start. The build gives each entry this `require` instead. It yields the same modules, under
// the same names in `require.cache`, and leaves everyone else's to Node.
import { existsSync, readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
import { isLoadedByNode, openCodeCache, type Compile } from './code-cache';

const SCOPE = '@neutrino-kit';
const STARTUP = `${SCOPE}/core/startup`;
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

// Only Node's own loader can give a file `import()`. A method of that name is no call.
const isPlain = (source: string): boolean =>
  !source.startsWith('#!') &&
  !(source.includes('import(') && /(?<![.\w])import\((?!\w+\) \{)/.test(source));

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

// By hand, because `path.join` takes as long as reading the file.
function beside(dir: string, request: string): string {
  return request.startsWith('../')
    ? beside(dir.slice(0, dir.lastIndexOf(sep)), request.slice(3))
    : `${dir}${sep}${request.replace(/^\.\//, '').replaceAll('/', sep)}`;
}

function requireIn(dir: string): NodeJS.Require {
  const known = requires.get(dir);
  if (known) return known;
  const native = createRequire(`${dir}${sep}index.js`);
  let place: string | undefined;

  // A wrong guess finds no source, and Node takes over.
  function guess(request: string): string | undefined {
    if (/^(?:\.\/|(?:\.\.\/)+)[\w/-]*\w$/.test(request)) return `${beside(dir, request)}.js`;
    if (LIBRARIES.test(request)) return native.resolve(request);
    if (!request.startsWith(`${SCOPE}/`)) return undefined;
    const key = `${(place ??= placeOf(dir))}\0${request}`;
    if (!siblings.has(key)) siblings.set(key, native.resolve(request));
    return siblings.get(key);
  }

  function load(request: string, file: string): unknown {
    const cached = native.cache[file];
    // Node lists a module that an ES module imports before it runs it.
    if (cached) return cached.loaded ? cached.exports : native(request);
    const source = sourceOf(file);
    if (source !== undefined) return isPlain(source) ? run(file, source) : native(request);
    // A folder, mostly. Its files would all be Node's to load if its index were.
    const found = native.resolve(request);
    return found === file ? native(request) : load(request, found);
  }

  function quick(request: string): unknown {
    if (request === STARTUP) return module.exports;
    const file = guess(request);
    return file ? load(request, file) : native(request);
  }

  requires.set(dir, Object.assign(quick, native));
  return quick as NodeJS.Require;
}

/** The `require` for an entry. Where another tool loads the files, it stays that tool's. */
export const quickRequire = (module: NodeJS.Module, own: NodeJS.Require): NodeJS.Require =>
  isLoadedByNode(module) ? requireIn(dirname(module.filename)) : own;
