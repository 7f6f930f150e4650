import { copyOptions } from './twins/copy';
import { htmlOptions } from './twins/html';
import { cssMinimizerOptions, jsMinimizerOptions } from './twins/minimizers';
import { extractOptions, refreshOptions } from './twins/options';
import type { Options, Twin } from './twins/twin';

/** What stands in for webpack's plugins, loaders and settings under Rspack. */
export interface RspackTable {
  /** By `package` or `package#Export`. The first twin that takes the plugin's options is used. */
  plugins: Record<string, readonly Twin[]>;
  /** By package: a built-in loader, or the export whose `loader` is the path. */
  loaders: Record<string, string>;
  /** By dotted path: where the value goes, or `null` if the setting changes nothing that is built. */
  settings: Record<string, string | null>;
  /** Settings that Rspack lacks, and would ignore in silence. */
  missing: readonly string[];
}

const native = (name: string, more?: Partial<Twin>): Twin => ({
  use: `@rspack/core#${name}`,
  ...more,
});

const fields =
  (...names: string[]) =>
  (instance: Options): unknown[] =>
    names.map((name) => instance[name]).filter((value) => value !== undefined);

// webpack's own plugins, which Rspack has under the same names, and where an instance keeps its arguments.
const BUILT_IN: Record<string, Twin['argsOf']> = {
  BannerPlugin: fields('options'),
  ContextReplacementPlugin: fields(
    'resourceRegExp',
    'newContentCallback',
    'newContentResource',
    'newContentRecursive',
    'newContentRegExp',
  ),
  DefinePlugin: fields('definitions'),
  DllPlugin: fields('options'),
  DllReferencePlugin: fields('options'),
  EntryPlugin: fields('context', 'entry', 'options'),
  EnvironmentPlugin: ({ keys, defaultValues }) => [
    Object.fromEntries((keys as string[]).map((key) => [key, (defaultValues as Options)[key]])),
  ],
  EvalSourceMapDevToolPlugin: fields('options'),
  ExternalsPlugin: fields('type', 'externals'),
  HotModuleReplacementPlugin: fields(),
  IgnorePlugin: fields('options'),
  LoaderOptionsPlugin: fields('options'),
  NoEmitOnErrorsPlugin: fields(),
  NormalModuleReplacementPlugin: fields('resourceRegExp', 'newResource'),
  ProgressPlugin: fields('handler'),
  ProvidePlugin: fields('definitions'),
  SourceMapDevToolPlugin: fields('options'),
  'container.ModuleFederationPlugin': fields('options'),
  'ids.HashedModuleIdsPlugin': fields('options'),
  'optimize.LimitChunkCountPlugin': fields('options'),
};

// Rspack's plugin of this name needs a runtime package; its V1 is webpack's.
const RENAMED: Record<string, string> = {
  'container.ModuleFederationPlugin': 'container.ModuleFederationPluginV1',
};

/** The one table from webpack to Rspack. Whatever it does not name passes through. */
export const WEBPACK_TO_RSPACK: RspackTable = {
  plugins: {
    ...Object.fromEntries(
      Object.entries(BUILT_IN).map(([name, argsOf]) => [
        `webpack#${name}`,
        [native(RENAMED[name] ?? name, { argsOf })],
      ]),
    ),
    'mini-css-extract-plugin': [
      native('CssExtractRspackPlugin', {
        options: extractOptions,
        argsOf: ({ options, runtimeOptions }) => [
          { ...(options as Options), ...(runtimeOptions as Options) },
        ],
      }),
    ],
    'minimizer-webpack-plugin': [
      native('SwcJsMinimizerRspackPlugin', { options: jsMinimizerOptions }),
      native('LightningCssMinimizerRspackPlugin', { options: cssMinimizerOptions }),
    ],
    'copy-webpack-plugin': [native('CopyRspackPlugin', { options: copyOptions })],
    'html-webpack-plugin': [native('HtmlRspackPlugin', { options: htmlOptions, hooked: true })],
    '@pmmmwh/react-refresh-webpack-plugin': [
      {
        use: '@rspack/plugin-react-refresh#ReactRefreshRspackPlugin',
        options: refreshOptions,
        argsOf: fields('options'),
      },
    ],
  },
  loaders: {
    'swc-loader': 'builtin:swc-loader',
    'mini-css-extract-plugin': '@rspack/core#CssExtractRspackPlugin',
  },
  settings: {
    'output.libraryTarget': 'output.library.type',
    'output.libraryExport': 'output.library.export',
    'output.umdNamedDefine': 'output.library.umdNamedDefine',
    'output.auxiliaryComment': 'output.library.auxiliaryComment',
    'output.amdContainer': 'output.library.amdContainer',
    'experiments.outputModule': 'output.module',
    'experiments.lazyCompilation': 'lazyCompilation',
    'resolve.tsconfig': 'resolve.tsConfig',
    'experiments.backCompat': null,
    'experiments.cacheUnaffected': null,
    'module.unsafeCache': null,
    'resolve.unsafeCache': null,
    'resolve.cacheWithContext': null,
    parallelism: null,
    validate: null,
  },
  missing: [
    'dotenv',
    'profile',
    'recordsPath',
    'recordsInputPath',
    'recordsOutputPath',
    'experiments.html',
    'experiments.syncWebAssembly',
    'experiments.typescript',
    'optimization.minimizeOptions',
    'output.copy',
    'output.html',
    'output.resourceHints',
    'output.workerChunkFilename',
  ],
};
