// Jest's transformer for source files.
import type { Code, CompilerModule, PackedSettings } from '@neutrino-kit/base/node-tests';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { markBuiltins } from './builtins';
import { hash } from './hash';
import { hoisting } from './hoisting';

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

/** The default export of a module that Jest's `transform` names. */
export interface TransformerModule<Options> {
  createTransformer(options: Options): Transformer | Promise<Transformer>;
}

interface Options extends PackedSettings {
  /** The path of the module that compiles. */
  compiler: string;
  /** The built-in modules that have an alias. */
  builtins?: string[];
}

// Jest has chosen the file already, so the plugin must not filter it out.
const istanbul = (filename: string, inputSourceMap: object | undefined): [string, object] => [
  require.resolve('babel-plugin-istanbul'),
  {
    cwd: dirname(filename),
    exclude: [],
    extension: false,
    excludeNodeModules: false,
    useInlineSourceMaps: false,
    inputSourceMap,
  },
];

async function createTransformer({
  compiler: path,
  builtins = [],
  ...packed
}: Options): Promise<Transformer> {
  const compiler = await (require(path) as CompilerModule).createCompiler(packed);
  const own = [__filename, require.resolve('./builtins'), require.resolve('./hoisting')];
  const key = hash(
    compiler.inputs(),
    builtins,
    own.map((file) => readFileSync(file, 'utf8')),
  );
  const marking = markBuiltins(builtins);
  return {
    canInstrument: true,
    getCacheKey: (source, filename, { instrument, supportsStaticESM }) =>
      hash(key, filename, compiler.fileInputs(source, filename), instrument, supportsStaticESM),
    process: (source, filename, { instrument, supportsStaticESM }) =>
      compiler.compile(source, {
        filename,
        esm: supportsStaticESM,
        instrument: instrument ? (map) => istanbul(filename, map) : undefined,
        presets: [
          ...hoisting(source),
          ...(builtins.some((name) => source.includes(name)) ? [marking] : []),
        ],
      }),
  };
}

export default { createTransformer } as TransformerModule<Options>;
