import type { Settings } from './rows';

/** The keys of a rule that do what raw-, url- or file-loader did. */
export interface AssetRule {
  type: 'asset' | 'asset/inline' | 'asset/resource' | 'asset/source';
  parser?: Settings;
  generator?: Settings;
}

interface FileLoaderOptions {
  name?: unknown;
  limit?: number | string | boolean;
  outputPath?: unknown;
  publicPath?: unknown;
  emitFile?: boolean;
  mimetype?: unknown;
  [option: string]: unknown;
}

/** A name of file-loader or copy-webpack-plugin 5, as webpack 5 spells it. */
export const respellFileName = (name: string): string =>
  name
    .replace(/\.?\[ext\]/g, '[ext]')
    .replace(/\[(?:\w+:)?(?:content)?hash(?::[a-z]\w*)?(:\d+)?\]/g, '[contenthash$1]');

const withSlash = (path: string): string => path.replace(/(?<=[^/])$/, '/');

/** `undefined` for another loader, or for options that asset modules lack. */
export function assetRule(loader: string, options: FileLoaderOptions = {}): AssetRule | undefined {
  if (loader === 'raw-loader') return { type: 'asset/source' };
  if (loader !== 'url-loader' && loader !== 'file-loader') return undefined;
  const {
    name = '[contenthash].[ext]',
    limit,
    outputPath,
    publicPath,
    emitFile,
    mimetype,
    ...rest
  } = options;
  const lacking = Object.keys(rest).some(
    (key) => key !== 'esModule' && !(key === 'fallback' && rest.fallback === 'file-loader'),
  );
  if (lacking || typeof name !== 'string' || /\[(folder|emoji|\d)|(?<![.\]])\[ext\]/.test(name))
    return undefined;
  if ([outputPath, publicPath].some((path) => path !== undefined && typeof path !== 'string'))
    return undefined;

  const inlines = loader === 'url-loader' && limit !== false;
  const dataUrl = inlines && typeof mimetype === 'string' && { dataUrl: { mimetype } };
  if (inlines && (limit === undefined || limit === true))
    return { type: 'asset/inline', ...(dataUrl && { generator: dataUrl }) };

  // file-loader's public path stood for its output folder too.
  const folder = withSlash((outputPath as string | undefined) ?? '');
  const generator = {
    filename: (publicPath ? '' : folder) + respellFileName(name),
    ...(typeof publicPath === 'string' && { publicPath: withSlash(publicPath) }),
    ...(publicPath && folder ? { outputPath: folder } : {}),
    ...(emitFile === false && { emit: false }),
    ...dataUrl,
  };
  return inlines
    ? { type: 'asset', parser: { dataUrlCondition: { maxSize: Number(limit) } }, generator }
    : { type: 'asset/resource', generator };
}
