import { allRules, assetRule } from '@neutrino-kit/base';
import type { Rule, Use } from '@neutrino-kit/chain';
import { ConfigurationError, type Schema, type Translation } from '@neutrino-kit/core';

/** What the rules for images and fonts have in common. */
export interface AssetOptions {
  /** The emitted file's name. The hash keeps files of one name apart. @default 'assets/[name].[hash:8].[ext]' */
  name?: string;
  /** A folder within the output. @default none */
  outputPath?: string;
  /** The URL that the files are served under. @default the build's */
  publicPath?: string;
  /** Whether to write the files; a server's build needs only their URLs. @default true */
  emitFile?: boolean;
}

export const assetSchema: Schema<AssetOptions> = {
  name: 'string',
  outputPath: 'string',
  publicPath: 'string',
  emitFile: 'boolean',
};

export const ASSET_NAME = 'assets/[name].[hash:8].[ext]';

const KEYS = [...Object.keys(assetSchema), 'limit', 'mimetype', 'esModule'];

function toAssetModule(rule: Rule, use: Use, warn: (message: string) => void): void {
  const given = Object.entries((use.get('options') ?? {}) as object);
  for (const [key] of given.filter(([key]) => !KEYS.includes(key)))
    warn(
      `Rule "${rule.name}" ignores the option "${key}". Set the rule's generator() or parser().`,
    );
  const { name, ...options } = Object.fromEntries(given.filter(([key]) => KEYS.includes(key)));
  const loader = use.get('loader') === 'asset' ? 'url-loader' : 'file-loader';
  const asset = assetRule(loader, { ...options, name: name ?? ASSET_NAME });
  if (!asset) {
    throw new ConfigurationError(
      `Rule "${rule.name}": "name", "outputPath" and "publicPath" must be strings, with no placeholders but [path], ` +
        "[name], [hash] and .[ext]. For more, set the rule's generator({ filename }).",
    );
  }

  rule.uses.delete(use.name);
  // What the user set on the rule wins, and another type may not take our settings.
  const type = rule.get('type') ?? asset.type;
  rule.type(type);
  if (type !== asset.type && type !== 'asset/resource') return;
  rule.generator({ ...asset.generator, ...rule.get('generator') });
  if (type === 'asset') rule.parser({ ...asset.parser, ...rule.get('parser') });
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
