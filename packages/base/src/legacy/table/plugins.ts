import { dropped, isRegExp, type Place, type Row } from '../rows';
import { fullHash } from './webpack';

const nowAnOption = (name: string, key: string, value: string | boolean): Row => ({
  keys: [name],
  advice: `Write \`optimization.${key}(${typeof value === 'string' ? `'${value}'` : value})\`.`,
  effect: (_, __, config) => config.optimization.set(key, value),
});

/** The key is the name of a plugin's class or package, and the value its arguments. */
export const PLUGINS: Place = {
  label: 'Plugins',
  rows: [
    nowAnOption('NamedModulesPlugin', 'moduleIds', 'named'),
    nowAnOption('NamedChunksPlugin', 'chunkIds', 'named'),
    nowAnOption('HashedModuleIdsPlugin', 'moduleIds', 'deterministic'),
    nowAnOption('OccurrenceOrderPlugin', 'moduleIds', 'size'),
    {
      keys: ['IgnorePlugin'],
      old: '`IgnorePlugin(resource, context)`',
      advice: 'Pass `{ resourceRegExp, contextRegExp }`.',
      when: (args) => Array.isArray(args) && isRegExp(args[0]),
      change: ([resourceRegExp, contextRegExp]: RegExp[]) => ({
        IgnorePlugin: [{ resourceRegExp, ...(contextRegExp && { contextRegExp }) }],
      }),
    },
    {
      keys: ['WatchIgnorePlugin'],
      old: '`WatchIgnorePlugin(paths)`',
      advice: 'Pass `{ paths }`.',
      when: (args) => Array.isArray(args) && Array.isArray(args[0]),
      change: ([paths]: unknown[]) => ({ WatchIgnorePlugin: [{ paths }] }),
    },
    {
      keys: ['hard-source-webpack-plugin', 'HardSourceWebpackPlugin'],
      advice: 'Remove it: builds are cached already.',
    },
    {
      keys: [
        ...['uglifyjs-webpack-plugin', 'UglifyJsPlugin'],
        ...['optimize-css-assets-webpack-plugin', 'OptimizeCssAssetsWebpackPlugin'],
      ],
      advice: 'Remove it: production builds minify scripts and stylesheets.',
    },
    { keys: ['CommonsChunkPlugin'], advice: 'Write `optimization.splitChunks`.', refused: true },
    {
      keys: ['extract-text-webpack-plugin', 'ExtractTextPlugin'],
      advice: "Use the preset's option `style.extract`.",
      refused: true,
    },
  ],
};

export const EXTRACT_PLUGIN: Place = {
  label: 'mini-css-extract-plugin',
  since: 1,
  rows: [
    fullHash('filename', 'chunkFilename'),
    {
      keys: ['moduleFilename'],
      advice: 'Write `filename: ({ chunk }) => ...`.',
      change: (name: (chunk: unknown) => string) => ({
        filename: ({ chunk }: { chunk: unknown }) => name(chunk),
      }),
    },
    dropped('esModule'),
  ],
};
