import type Config from '@neutrino-kit/chain';
import type { Neutrino, Shape } from '@neutrino-kit/core';
import { escapeRegExp } from '@neutrino-kit/core/files';
import type { ExternalItemFunctionData } from 'webpack';
import { aliasesOf } from './aliases';
import { moderniseSettings } from './legacy/rows';
import { OLDER_SETTINGS } from './legacy/table';
import type { BaseOptions } from './options';
import { packageExternals, type ExternalsSettings, type RequestPattern } from './runtime/externals';

/** Which packages stay out of the bundle, and how the output finds them. */
export interface ExternalsOptions {
  /** Packages to bundle all the same: a name, which covers its subpaths, or a RegExp or function of the request. @default [] */
  allowlist?: RequestPattern | RequestPattern[];
  /** The old spelling of `allowlist`. @default [] */
  whitelist?: RequestPattern | RequestPattern[];
  /** The global variable of each package in a script tag, such as `{ lodash: '_' }`. A dot or an array reaches into an object. @default the package's name */
  globals?: Record<string, string | string[]>;
  /** How the output loads a package, as webpack's `externalsType` names it. @default follows the output's format */
  importType?: string;
}

const pattern: Shape = ['string', 'regexp', 'function'];
const patterns: Shape = [pattern, { items: pattern }];

/** The shape of a preset's `externals` option. */
export const externalsShape: Shape = [
  { keys: { allowlist: patterns, whitelist: patterns, globals: 'object', importType: 'string' } },
  'boolean',
];

/** The format that a chain's output has, in either of webpack's spellings. */
export function libraryTypeOf({ output }: Config): string | undefined {
  return (output.get('libraryTarget') ?? Object(output.get('library')).type) as string | undefined;
}

// The bundlers' hot-update clients work only inside the bundle.
const HOT_CLIENTS = ['webpack/hot', '@rspack/core/hot'];

/**
 * Keeps installed JavaScript packages out of the bundle. `published` is for a library, whose
 * output runs among its users' packages.
 */
export function externalise(
  neutrino: Neutrino,
  {
    externals,
    transpileDependencies = [],
  }: BaseOptions & { externals?: ExternalsOptions | boolean },
  { published }: { published: boolean },
): void {
  if (externals === false) return;
  const {
    allowlist = [],
    whitelist,
    globals = {},
    importType,
  } = Object(externals) as ExternalsOptions;
  if (whitelist) moderniseSettings(OLDER_SETTINGS.externals, { whitelist }, neutrino);

  const settingsOf = (config: Config): ExternalsSettings => {
    const aliases = aliasesOf(neutrino).map(
      ({ name, exact }) =>
        new RegExp(`^${name.split('*').map(escapeRegExp).join('.*')}${exact ? '$' : '(?:/|$)'}`),
    );
    const format = config.output.get('module')
      ? 'module'
      : (libraryTypeOf(config) ?? (published ? 'var' : 'commonjs'));
    return {
      root: neutrino.options.root,
      type: importType ?? (config.get('externalsType') as string | undefined) ?? format,
      bundled: [HOT_CLIENTS, transpileDependencies, aliases, allowlist, whitelist ?? []].flat(),
      globals,
      published,
    };
  };

  // The chain holds a function, which middleware can wrap, add to or replace.
  const dependencies = (data: ExternalItemFunctionData) =>
    packageExternals(settingsOf(neutrino.config))(data);
  neutrino.config.externals([dependencies]);

  // A plugin's arguments, unlike a closure, can be written to a file.
  neutrino.translate('externals', 'optimise', (config) => {
    const listed = [config.get('externals') ?? []].flat();
    if (!listed.includes(dependencies)) return;
    config.set(
      'externals',
      listed.filter((item) => item !== dependencies),
    );
    config
      .plugin('externals')
      .use(`${require.resolve('./runtime/externals')}#PackageExternalsPlugin`, [
        settingsOf(config),
      ]);
  });
}
