import type { Code, CompilerModule } from '@neutrino-kit/base/node-tests';
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { initialize, load } from './imports';
import { isSource, type HookOptions, type Sources } from './options';
import { createResolve } from './resolve';

/** The parts of Node's loader that require hooks replace. */
interface Loader {
  _resolveFilename(
    request: string,
    parent?: { filename?: string | null },
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
  registerHooks?(hooks: object): unknown;
}

interface Compilable {
  _compile(code: string, filename: string, format: 'commonjs'): void;
}

const PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

const read = (file: string): string => readFileSync(file, 'utf8').replace(/^\uFEFF/, '');

/**
 * Node links the imports of an ES module by itself, past this hook. That fails a package that was
 * published for bundlers, and one that depends on an aliased package, as a React library does in a Preact app.
 */
function needsHook({ resolve }: HookOptions, file: string): boolean {
  const folder = PACKAGE.exec(file)?.[0];
  if (!folder) return false;
  try {
    const { type, dependencies, peerDependencies } = require(join(folder, 'package.json'));
    if (type !== 'module' && file.endsWith('.js')) return true;
    return resolve.alias.some(({ name }) => dependencies?.[name] ?? peerDependencies?.[name]);
  } catch {
    return false;
  }
}

function withMap({ code, map }: Code, filename: string): string {
  const json = map && JSON.stringify({ ...map, sources: [pathToFileURL(filename).href] });
  return json
    ? `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}`
    : code;
}

function routeImports(sources: Sources): void {
  const { registerHooks } = Module as unknown as Loader;
  if (!registerHooks)
    return Module.register(pathToFileURL(require.resolve('./imports')), { data: sources });
  initialize(sources);
  registerHooks({ load });
}

/** Makes `require` compile and resolve as the build does. */
export async function install(options: HookOptions): Promise<void> {
  const { createCompiler, compileDependency }: CompilerModule = require(options.compiler.module);
  const compiler = await createCompiler(options.compiler.settings);
  const resolve = createResolve(options);
  routeImports(options.sources);
  require(options.env.module).exposeEnv(options.env.values);
  process.setSourceMapsEnabled(true);

  // What the sources load, however deep. Mocha's own modules meet no alias.
  const reached = new Set<string>();
  // The hook and the compilers load modules as they work, and those are left to Node.
  let busy = false;
  function unlessBusy<T>(work: () => T): T | undefined {
    if (busy) return undefined;
    busy = true;
    try {
      return work();
    } finally {
      busy = false;
    }
  }

  const loader = Module as unknown as Loader;
  const resolveInNode = loader._resolveFilename;
  loader._resolveFilename = function (request, parent, isMain, lookup) {
    const inNode = (): string => resolveInNode.call(this, request, parent, isMain, lookup);
    const found = unlessBusy(() => {
      const issuer = parent?.filename;
      if (!issuer || lookup?.paths) return undefined;
      const fromSource = isSource(options.sources, issuer);
      if (!fromSource && !reached.has(issuer)) return undefined;
      const file = resolve(request, issuer, fromSource) ?? inNode();
      reached.add(file);
      return file;
    });
    return found ?? inNode();
  };

  /** The code to run for a file; `undefined` if it runs as it is. */
  function codeOf(filename: string): string | undefined {
    if (isSource(options.sources, filename))
      return withMap(compiler.compile(read(filename), { filename }), filename);
    if (!reached.has(filename)) return undefined;
    if (!/^\.[cm]?js$/.test(extname(filename))) {
      const asset = options.assets.find(({ pattern }) => new RegExp(pattern).test(filename));
      const value = asset?.module
        ? `require(${JSON.stringify(asset.module)})`
        : asset && JSON.stringify(read(filename));
      return value && `module.exports = ${value};`;
    }
    const converted = needsHook(options, filename)
      ? compileDependency(read(filename), filename)
      : undefined;
    return converted?.map && withMap(converted, filename);
  }

  // Node hands the handler of .js every extension that has none of its own.
  const script = require.extensions['.js'];
  for (const extension of new Set(
    [...options.sources.extensions, 'js', 'mjs'].map((name) => `.${name}`),
  )) {
    const previous = require.extensions[extension] ?? script;
    require.extensions[extension] = (module, filename) => {
      const code = unlessBusy(() => codeOf(filename));
      if (code === undefined) return previous(module, filename);
      // The format keeps Node from stripping types or reading "type": "module".
      return (module as unknown as Compilable)._compile(code, filename, 'commonjs');
    };
  }
}
