import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { Compiler, ExternalItemFunctionData, ExternalItemValue } from 'webpack';

/** A package with its subpaths, or a test of the request. */
export type RequestPattern = string | RegExp | ((request: string) => boolean);

/** What decides whether a request stays out of the bundle. */
export interface ExternalsSettings {
  root: string;
  /** How the output loads an external, as webpack's `externalsType` names it. */
  type: string;
  /** Requests that are bundled. */
  bundled: RequestPattern[];
  /** The global variable of each request, for a script tag. */
  globals: Record<string, string | string[]>;
  /** Whether the output runs among someone else's packages, as a library does. */
  published: boolean;
}

type Resolve = (context: string, request: string) => Promise<string | false>;

const PACKAGE = /^(?:@[^/]+\/)?[\w~][^/:!?#]*(?=$|\/[^!?#]*$)/;
const RUNS_AS_IT_IS = /\.([cm]?js|node)$/;
const GLOBAL_TYPES = ['var', 'assign', 'assign-properties', 'this', 'window', 'self', 'global'];

const manifestIn = (dir: string): Record<string, object | undefined> => {
  const file = join(dir, 'package.json');
  if (!existsSync(file)) return {};
  const bytes = readFileSync(file);
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return JSON.parse(new TextDecoder(encoding).decode(bytes));
};

/** The real folder of a package as seen from `dir`. */
function locate(dir: string, name: string): string | undefined {
  if (process.versions.pnp) {
    try {
      const issuer = join(dir, 'index.js');
      return createRequire(issuer)('pnpapi').resolveToUnqualified(name, issuer) ?? undefined;
    } catch {
      return undefined;
    }
  }
  const here = join(dir, 'node_modules', name);
  if (existsSync(here)) return realpathSync(here);
  return dirname(dir) === dir ? undefined : locate(dirname(dir), name);
}

/** The path's segments below `dir`; `undefined` if it is elsewhere. */
function below(dir: string, path: string): string[] | undefined {
  const route = relative(dir, path);
  return isAbsolute(route) || route.split(sep)[0] === '..' ? undefined : route.split(sep);
}

function matches(pattern: RequestPattern, request: string): boolean {
  if (typeof pattern === 'string') return `${request}/`.startsWith(`${pattern}/`);
  return typeof pattern === 'function' ? pattern(request) : request.search(pattern) >= 0;
}

function external(
  { type, globals }: ExternalsSettings,
  request: string,
  isImport: boolean,
): ExternalItemValue {
  const global = Object.hasOwn(globals, request) ? globals[request] : [request];
  const path = typeof global === 'string' ? global.split('.') : global;
  if (type.startsWith('umd'))
    return { root: path, amd: request, commonjs: request, commonjs2: request };
  if (GLOBAL_TYPES.includes(type)) return [`global ${path[0]}`, ...path.slice(1)];
  if (type === 'module') return `${isImport ? 'module-import' : 'node-commonjs'} ${request}`;
  return `${type.startsWith('commonjs') ? 'commonjs' : type} ${request}`;
}

/** A function for the bundler's `externals` that leaves installed JavaScript packages out. */
export function packageExternals(
  settings: ExternalsSettings,
): (data: ExternalItemFunctionData) => Promise<ExternalItemValue | undefined> {
  const { type, bundled, globals, published } = settings;
  const root = realpathSync(settings.root);
  const { dependencies, optionalDependencies, peerDependencies } = manifestIn(root);
  const declared = { ...dependencies, ...optionalDependencies, ...peerDependencies };
  const usesGlobals = type.startsWith('umd') || GLOBAL_TYPES.includes(type);

  return async ({ context = root, request = '', dependencyType = '', getResolve }) => {
    const [name] = PACKAGE.exec(request) ?? [];
    if (!name || !['esm', 'commonjs', 'amd'].includes(dependencyType)) return undefined;
    const isImport = dependencyType === 'esm';
    if (Object.hasOwn(globals, request)) return external(settings, request, isImport);
    if (bundled.some((pattern) => matches(pattern, request))) return undefined;
    // A page has the package's global, and nothing for a file within it.
    if (usesGlobals && Object.hasOwn(globals, name)) return undefined;

    const isDeclared = Object.hasOwn(declared, name);
    if (isBuiltin(request) && !(published && isDeclared)) return undefined;
    const resolve = getResolve?.({ fullySpecified: false }) as Resolve;
    const file = await resolve(context, request).catch(() => undefined);
    const dir = locate(context, name);
    // A peer or an optional dependency need not be installed here.
    if (!dir)
      return isDeclared && file === undefined ? external(settings, request, isImport) : undefined;
    const inside = file ? below(dir, file) : undefined;
    if (!file || !inside || !RUNS_AS_IT_IS.test(file)) return undefined;

    // The output cannot count on what only a bundled dependency depends on.
    const isOwn = below(root, context)?.includes('node_modules') === false;
    if (!isOwn && !(published ? isDeclared : dir === locate(root, name))) return undefined;

    // Node's `import` takes no path without its extension, unless the package lists it.
    const needsPath =
      type === 'module' && isImport && !published && request !== name && !manifestIn(dir).exports;
    return external(settings, needsPath ? [name, ...inside].join('/') : request, isImport);
  };
}

/** Adds `packageExternals` after the config's own externals. */
export class PackageExternalsPlugin {
  constructor(readonly settings: ExternalsSettings) {}

  apply({ options }: Compiler): void {
    options.externals = [
      options.externals ?? [],
      packageExternals(this.settings),
    ].flat() as typeof options.externals;
  }
}
