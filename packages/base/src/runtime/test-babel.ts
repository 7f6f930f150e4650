import { transformSync, type PluginObj, type TransformOptions, type types } from '@babel/core';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Code } from './test-settings';

// CommonJS has no import.meta. What a bundler adds to it, such as webpackHot, reads as undefined.
const importMeta = (babel: { types: typeof types }): PluginObj => ({
  visitor: {
    MetaProperty(path, { filename = '' }) {
      if (path.node.meta.name !== 'import') return;
      const url = pathToFileURL(filename).href;
      path.replaceWith(babel.types.valueToNode({ url, filename, dirname: dirname(filename) }));
    },
  },
});

/** A Babel preset that turns an ES module into CommonJS. */
export const toCommonJs = (): TransformOptions => ({
  plugins: [
    importMeta,
    require.resolve('@babel/plugin-transform-export-namespace-from'),
    require.resolve('@babel/plugin-transform-dynamic-import'),
    require.resolve('@babel/plugin-transform-modules-commonjs'),
  ],
});

/** Tells preset-env to leave modules alone. */
export const CALLER: TransformOptions['caller'] = {
  name: 'neutrino-kit',
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsExportNamespaceFrom: true,
  supportsTopLevelAwait: true,
};

/** For a pass of our own, which the project's Babel files have no part in. */
export const STANDALONE: TransformOptions = {
  babelrc: false,
  configFile: false,
  browserslistConfigFile: false,
  sourceType: 'unambiguous',
};

/** Runs Babel; `undefined` if the options tell it to ignore the file. */
export function runBabel(
  input: Code,
  filename: string,
  options: TransformOptions,
): Code | undefined {
  const result = transformSync(input.code, {
    ...options,
    filename,
    caller: { ...CALLER, ...options.caller } as TransformOptions['caller'],
    compact: false,
    sourceMaps: true,
    sourceFileName: filename,
    inputSourceMap: input.map as TransformOptions['inputSourceMap'],
  });
  return result ? { code: result.code ?? '', map: result.map ?? undefined } : undefined;
}
