import base, {
  baseSchema,
  contributeLint,
  externalise,
  externalsShape,
  installSourceMapSupport,
  loadAnywhere,
  pickBaseOptions,
  setOutputFormat,
  type BaseOptions,
  type ExternalsOptions,
} from '@neutrino-kit/base';
import { definePreset, type Preset } from '@neutrino-kit/core';
import { LIBRARY_TARGETS, translateName, type LibraryTarget } from './name';

export type { LibraryTarget } from './name';

/** Options of `library()`. */
export interface LibraryOptions extends BaseOptions {
  /** The library's global variable and AMD name. `[name]` stands for each main's name. @default none: it is required */
  name: string;
  /** Where the library runs, as webpack's `target` names it. @default 'web' */
  target?: string;
  /** The format: `'umd'`, `'commonjs2'`, `'module'`, or another of webpack's library types. @default 'umd' */
  libraryTarget?: LibraryTarget;
  /** Exposes one export as the library itself: with `'default'`, the global and `require()` give the default export. @default none */
  libraryExport?: string | string[];
  /** Which packages stay out of the bundle; `false` bundles them all. @default {} */
  externals?: ExternalsOptions | boolean;
}

/** Builds a library: as UMD, CommonJS or an ES module. */
const library: Preset<LibraryOptions> = definePreset<
  LibraryOptions,
  { target: string; libraryTarget: LibraryTarget }
>({
  name: '@neutrino-kit/library',
  kind: 'build',
  schema: {
    ...baseSchema,
    name: { required: 'string' },
    target: 'string',
    libraryTarget: { enum: LIBRARY_TARGETS },
    libraryExport: ['string', { items: 'string' }],
    externals: externalsShape,
  },
  defaults: { target: 'web', libraryTarget: 'umd' },
  setup(options, neutrino) {
    const { name, target, libraryTarget, libraryExport } = options;
    const { config } = neutrino;
    const isModule = libraryTarget === 'module';
    const isNode = /node|electron-main/.test(target);
    neutrino.use(base(pickBaseOptions(options)));

    config.target(target).devtool('source-map');
    config.output.library(name).libraryTarget(libraryTarget);
    setOutputFormat(neutrino, isModule);
    if (libraryExport) config.output.libraryExport(libraryExport);
    if (libraryTarget.startsWith('umd')) config.output.umdNamedDefine(true);
    if (isNode) {
      for (const key of ['__filename', '__dirname'])
        config.node.set(key, isModule && 'node-module');
    } else if (!isModule) loadAnywhere(neutrino);
    neutrino.translate('library-name', 'check', (...args) => translateName(...args));

    // Tests in a browser have nowhere else to get the dependencies from.
    if (neutrino.mode !== 'test') externalise(neutrino, options, { published: true });
    installSourceMapSupport(neutrino);
    contributeLint(neutrino, {
      env: {
        commonjs: true,
        ...(target === 'web' && { browser: true }),
        ...(isNode && { node: true }),
      },
    });
  },
});

export default library;
