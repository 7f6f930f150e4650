import type { AssetRule, PackedSettings } from '@neutrino-kit/base/node-tests';
import { isAbsolute, relative, sep } from 'node:path';

/** Which files are compiled. */
export interface Sources {
  /** Without dots. */
  extensions: string[];
  /** Their files are compiled, but for packages installed below them. */
  folders: string[];
  /** The sources of regular expressions for more files. */
  patterns: string[];
}

/** All that the hook knows. It is JSON. */
export interface HookOptions {
  sources: Sources;
  /** The module that compiles, and its packed settings. */
  compiler: { module: string; settings: PackedSettings };
  /** The options of webpack's resolver. */
  resolve: {
    alias: { name: string; onlyModule: boolean; alias: string | false | string[] }[];
    extensions: string[];
    extensionAlias?: Record<string, string | string[]>;
    modules?: string[];
  };
  /** Whether the sources' requests for Node's own modules meet the aliases. */
  aliasBuiltins: boolean;
  /** The module that stands in for each extension of assets. */
  stubs: [extensions: string[], module: string][];
  /** The build's rules for other assets. */
  assets: AssetRule[];
  /** What an alias to `false` resolves to. */
  empty: string;
  /** The module that sets variables, and values for those that the process lacks. */
  env: { module: string; values: Record<string, unknown> };
}

/** Whether the hook compiles this file. */
export function isSource({ extensions, folders, patterns }: Sources, file: string): boolean {
  const holds = (folder: string): boolean => {
    const route = relative(folder, file);
    return (
      !isAbsolute(route) &&
      !route.split(sep).some((name) => name === '..' || name === 'node_modules')
    );
  };
  return (
    extensions.some((extension) => file.endsWith(`.${extension}`)) &&
    (folders.some(holds) || patterns.some((source) => new RegExp(source).test(file)))
  );
}
