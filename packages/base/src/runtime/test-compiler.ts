// Compiles files for a test runner in Node.
import { CALLER } from './test-babel';
import { compile, compileDependency, type Request } from './test-passes';
import { unpack, type Code, type PackedSettings, type Settings } from './test-settings';
import { readSource } from './test-vue';
import { loadPartialConfig } from '@babel/core';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Compiles one target's source files. */
export interface FileCompiler {
  /** The file as this Node can run it. */
  compile(code: string, request: Request): Code;
  /** What the result for every file depends on, for a cache key. */
  inputs(): unknown;
  /** What the result for this file depends on besides. */
  fileInputs(code: string, filename: string): unknown;
}

/** This module. */
export interface CompilerModule {
  createCompiler(packed: PackedSettings): Promise<FileCompiler>;
  /** A dependency as CommonJS. */
  compileDependency(code: string, filename: string): Code;
  /** Changes with Node, the compilers and the code that drives them. */
  toolInputs(): unknown;
}

const contents = (files: Iterable<string>): string[] =>
  [...files].map((file) => (existsSync(file) ? readFileSync(file, 'utf8') : ''));

/** The project's own Babel files that apply to a file, where Babel reads them. */
function babelFiles({ compiler: { name, options } }: Settings, filename: string): unknown {
  if (
    name !== 'babel' ||
    (options.babelrc === false && options.configFile === false && !options.extends)
  )
    return undefined;
  const config = loadPartialConfig({ ...options, filename, caller: CALLER });
  const { plugins, presets } = config?.options ?? {};
  return [plugins, presets, contents((config as { files?: Set<string> } | null)?.files ?? [])];
}

/** The package.json of each installed Babel preset and plugin, so that an upgrade is noticed. */
function babelManifests({ compiler: { name, options } }: Settings): string[] {
  const items = name === 'babel' ? [options.presets, options.plugins].flat(2) : [];
  return items.flatMap((item) => {
    const folder =
      typeof item === 'string' &&
      /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(item)?.[0];
    return folder ? join(folder, 'package.json') : [];
  });
}

export { compileDependency };

export function toolInputs(): unknown {
  const manifests = [
    require.resolve('@swc/core/package.json'),
    require.resolve('@babel/core/package.json'),
  ];
  const own = readdirSync(__dirname).filter((name) => /^test-.*js$/.test(name));
  return [process.version, contents([...manifests, ...own.map((name) => join(__dirname, name))])];
}

export async function createCompiler(packed: PackedSettings): Promise<FileCompiler> {
  const settings = await unpack(packed);
  const { NODE_ENV, BABEL_ENV } = process.env;
  return {
    compile(code, request) {
      const { lang, ...input } = readSource(code, request.filename, settings);
      return compile(input, settings, { ...request, lang });
    },
    inputs: () => [
      toolInputs(),
      packed,
      contents([...(packed.inputs ?? []), ...babelManifests(settings)]),
      NODE_ENV,
      BABEL_ENV,
    ],
    // A component's module also depends on the files that its template and its types come from.
    fileInputs: (code, filename) => [
      readSource(code, filename, settings),
      babelFiles(settings, filename),
    ],
  };
}
