import { allRules, respellFileName } from '@neutrino-kit/base';
import type { Rule, Use } from '@neutrino-kit/chain';
import { ConfigurationError, type Schema, type Translation } from '@neutrino-kit/core';

/** What the rules for images and fonts have in common. */
export interface AssetOptions {
  /** The emitted file's name. The hash keeps files of one name apart. @default 'assets/[name].[hash:8].[ext]' */
  name?: string | ((file: string, query: string) => string);
  /** A folder within the output. @default none */
  outputPath?: string;
  /** The URL that the files are served under. @default the build's */
  publicPath?: string;
  /** Whether to write the files; a server's build needs only their URLs. @default true */
  emitFile?: boolean;
}

export const assetSchema: Schema<AssetOptions> = {
  name: ['string', 'function'],
  outputPath: 'string',
  publicPath: 'string',
  emitFile: 'boolean',
};

export const ASSET_NAME = 'assets/[name].[hash:8].[ext]';

interface AllOptions extends AssetOptions {
  limit?: number | boolean;
  mimetype?: string;
  esModule?: boolean;
}

function filenameOf(name: AssetOptions['name']): unknown {
  if (typeof name !== 'function') return name && respellFileName(name);
  return ({ filename, module }: { filename: string; module?: { resource?: string } }) => {
    const [file, query] = (module?.resource ?? filename).split(/(?=\?)/);
    return respellFileName(name(file, query ?? ''));
  };
}

function toAssetModule(rule: Rule, use: Use, warn: (message: string) => void): void {
  const options = (use.get('options') ?? {}) as AllOptions;
  const { name, limit, outputPath, publicPath, emitFile, mimetype, esModule: _, ...rest } = options;
  for (const key of Object.keys(rest))
    warn(
      `Rule "${rule.name}" ignores the option "${key}". Set the rule's generator() or parser().`,
    );

  const inlines = use.get('loader') === 'asset' && limit !== false && limit !== 0;
  const type = !inlines ? 'asset/resource' : typeof limit === 'number' ? 'asset' : 'asset/inline';
  const file = {
    // With a public path of its own, a file's URL leaves out the folder that it is written to.
    filename:
      typeof name === 'string' && outputPath && publicPath === undefined
        ? filenameOf(outputPath.replace(/\/?$/, '/') + name)
        : filenameOf(name),
    outputPath: publicPath === undefined && typeof name === 'string' ? undefined : outputPath,
    publicPath: publicPath?.replace(/(?<=[^/])$/, '/'),
    emit: emitFile,
  };
  const generator = Object.entries({
    ...(type !== 'asset/inline' && file),
    dataUrl: inlines && mimetype ? { mimetype } : undefined,
  }).filter(([, value]) => value !== undefined);

  rule.uses.delete(use.name);
  // A type that the user gave the rule wins, and may not take our settings.
  const own = rule.get('type');
  if (own && !['asset', 'asset/resource'].includes(own)) return;
  rule.type(own ?? type).generator({ ...Object.fromEntries(generator), ...rule.get('generator') });
  if ((own ?? type) === 'asset' && typeof limit === 'number')
    rule.parser({ dataUrlCondition: { maxSize: limit }, ...rule.get('parser') });
}

/** The chain names the bundler's asset types as if they were loaders, so that they can be tapped. */
export const translateAssets: Translation = (config, { neutrino }) => {
  for (const rule of allRules(config)) {
    const [first, ...others] = rule.uses.values();
    const isAsset = (use?: Use): boolean => /^asset(\/resource)?$/.test(String(use?.get('loader')));
    if (isAsset(first)) toAssetModule(rule, first, (message) => neutrino.warn(message));
    else if (others.some(isAsset)) {
      throw new ConfigurationError(
        `Rule "${rule.name}": the use "${first.name}" cannot come before "${others.find(isAsset)?.name}", which ` +
          'makes a file and no script. Place it after, or give those files a rule of their own and exclude them from this one.',
      );
    }
  }
};
