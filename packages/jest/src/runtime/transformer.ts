// Jest's transformer for source files.
import { loadPartialConfig, type PluginItem } from '@babel/core';
import { dirname, join } from 'node:path';
import { CALLER, type Code } from './babel';
import { contents, hash, toolsKey } from './cache-key';
import { compile } from './compile';
import { unpack, type PackedSettings, type Settings } from './settings';
import { readSource } from './vue';

/** What Jest says about each file. */
export interface FileOptions {
  instrument: boolean;
  supportsStaticESM: boolean;
}

/** What Jest asks of a transformer. */
export interface Transformer {
  canInstrument?: boolean;
  getCacheKey?(source: string, filename: string, options: FileOptions): string;
  process(source: string, filename: string, options: FileOptions): Code;
}

const HOISTED = /@jest\/globals|\.\s*(?:mock|unmock|deepUnmock|enableAutomock|disableAutomock)\s*[(<]/;

// Jest has chosen the file already, so the plugin must not filter it out.
const istanbul = (filename: string, inputSourceMap: object | undefined): PluginItem => [
  require.resolve('babel-plugin-istanbul'),
  { cwd: dirname(filename), exclude: [], extension: false, excludeNodeModules: false, useInlineSourceMaps: false, inputSourceMap },
];

/** The content of the project's own Babel files that apply to a file, where Babel reads them. */
function babelFiles({ compiler: { name, options } }: Settings, filename: string): unknown {
  if (name !== 'babel' || (options.babelrc === false && options.configFile === false && !options.extends)) return undefined;
  const config = loadPartialConfig({ ...options, filename, caller: CALLER });
  const { plugins, presets } = config?.options ?? {};
  return [plugins, presets, contents((config as { files?: Set<string> } | null)?.files ?? [])];
}

/** The package.json of each installed Babel preset and plugin, so that an upgrade is noticed. */
function babelManifests({ compiler: { name, options } }: Settings): string[] {
  const items = name === 'babel' ? [options.presets, options.plugins].flat(2) : [];
  return items.flatMap((item) => {
    const folder = typeof item === 'string' && /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(item)?.[0];
    return folder ? join(folder, 'package.json') : [];
  });
}

export async function createTransformer(packed: PackedSettings): Promise<Transformer> {
  const settings = await unpack(packed);
  const { NODE_ENV, BABEL_ENV } = process.env;
  const key = hash(toolsKey(), packed, contents([...(packed.inputs ?? []), ...babelManifests(settings)]), NODE_ENV, BABEL_ENV);

  return {
    canInstrument: true,
    // A component's module also depends on the files that its template and its types come from.
    getCacheKey: (source, filename, { instrument, supportsStaticESM }) =>
      hash(key, filename, readSource(source, filename, settings), instrument, supportsStaticESM, babelFiles(settings, filename)),
    process(source, filename, { instrument, supportsStaticESM }) {
      const { lang, ...input } = readSource(source, filename, settings);
      return compile(input, settings, {
        filename,
        lang,
        esm: supportsStaticESM,
        instrument: instrument ? istanbul(filename, input.map) : undefined,
        preset: HOISTED.test(source) ? require.resolve('babel-preset-jest') : undefined,
      });
    },
  };
}
