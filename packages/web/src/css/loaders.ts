import { loaderOf } from '@neutrino-kit/base';
import type Config from '@neutrino-kit/chain';
import type { Rule, Use } from '@neutrino-kit/chain';
import { isRelative } from '../serving';

interface FileNames {
  filename?: string;
  chunkFilename?: string;
}

/** The options of the plugin `extract`. */
export const fileNames = (config: Config): FileNames =>
  (config.plugins.get('extract')?.get('args')?.[0] ?? {}) as FileNames;

/** A branch's use of this loader. */
export const useOf = (branch: Rule, loader: string): Use | undefined =>
  branch.uses.values().find((use) => loaderOf(use) === loader);

/** Adds a loader that runs before css-loader, on imported stylesheets too. */
export function addBeforeCss(branch: Rule, id: string, loader: string, options: object): Use {
  useOf(branch, 'css-loader')?.tap((css = {}) => ({
    ...css,
    importLoaders: Number(css.importLoaders ?? 0) + 1,
  }));
  return branch.use(id).loader(loader).options(options);
}

// A URL that starts with a slash is the server's business.
const isBundled = (url: string): boolean => !url.startsWith('/');

// Left alone, css-loader has no default export and renames classes.
function modulesOf(given: unknown): object | false {
  if (!given) return false;
  const modules: { namedExport?: boolean } =
    typeof given === 'object'
      ? given
      : typeof given === 'string'
        ? ({ mode: given } as object)
        : {};
  return { namedExport: false, exportLocalsConvention: 'as-is', ...modules };
}

/** Makes the loaders treat the app's styles as native CSS would. */
export function settleLoaders(config: Config, rule: Rule): void {
  const { filename } = fileNames(config);
  const publicPath = config.output.get('publicPath');

  for (const branch of rule.oneOfs.values()) {
    useOf(branch, 'css-loader')?.tap((options = {}) => ({
      url: { filter: isBundled },
      ...options,
      modules: modulesOf(options.modules),
    }));
    // A relative URL in a stylesheet starts from that file's folder.
    if (isRelative(publicPath) && typeof filename === 'string') {
      useOf(branch, 'mini-css-extract-plugin')?.tap((options) => ({
        publicPath: '../'.repeat(filename.split('/').length - 1),
        ...options,
      }));
    }
  }
}
