import type { CompilerModule } from '@neutrino-kit/base/node-tests';
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exposeEnv } from './env';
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

/** Whether a file's package depends on an aliased one, as a React library does in a Preact app. */
function usesAlias({ resolve }: HookOptions, file: string): boolean {
  const folder = resolve.alias.length > 0 && PACKAGE.exec(file)?.[0];
  if (!folder) return false;
  try {
    const { dependencies, peerDependencies } = require(join(folder, 'package.json'));
    return Object.keys({ ...dependencies, ...peerDependencies }).some((name) =>
      resolve.alias.some((alias) => alias.name === name),
    );
  } catch {
    return false;
  }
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
  // What the sources load, however deep. Mocha's own modules and the compilers' meet no alias.
  const reached = new Set<string>();
  let compiling = false;
  const isOurs = (file: string): boolean => !compiling && isSource(options.sources, file);

  const loader = Module as unknown as Loader;
  const resolveInNode = loader._resolveFilename;
  loader._resolveFilename = function (request, parent, isMain, lookup) {
    const issuer = parent?.filename;
    const applies =
      issuer && !lookup?.paths && (isOurs(issuer) || (!compiling && reached.has(issuer)));
    const file =
      (applies && resolve(request, issuer)) ||
      resolveInNode.call(this, request, parent, isMain, lookup);
    if (applies && options.resolve.alias.length > 0) reached.add(file);
    return file;
  };

  const script = require.extensions['.js'];
  for (const extension of new Set(
    [...options.sources.extensions, 'js', 'mjs'].map((name) => `.${name}`),
  )) {
    const previous = require.extensions[extension] ?? script;
    require.extensions[extension] = (module, filename) => {
      // Node links the imports of an ES module by itself, past the aliases.
      const kind = isOurs(filename)
        ? 'source'
        : !compiling && reached.has(filename) && usesAlias(options, filename) && 'dependency';
      if (!kind) return previous(module, filename);
      let result;
      try {
        compiling = true;
        const text = readFileSync(filename, 'utf8').replace(/^\uFEFF/, '');
        result =
          kind === 'source'
            ? compiler.compile(text, { filename })
            : compileDependency(text, filename);
      } finally {
        compiling = false;
      }
      const map =
        result.map &&
        Buffer.from(
          JSON.stringify({ ...result.map, sources: [pathToFileURL(filename).href] }),
        ).toString('base64');
      const code = map
        ? `${result.code}\n//# sourceMappingURL=data:application/json;base64,${map}`
        : result.code;
      // The format keeps Node from stripping types or reading "type": "module".
      return (module as unknown as Compilable)._compile(code, filename, 'commonjs');
    };
  }
  routeImports(options.sources);
  exposeEnv(options.env);
  process.setSourceMapsEnabled(true);
}
