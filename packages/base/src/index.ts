import type { Middleware } from '@neutrino-kit/core';
import { base as preset } from './base';
import type { BaseOptions } from './options';

export { aliasesOf, type Alias } from './aliases';
export {
  babelItemName,
  babelItemOptions,
  findBabelItem,
  mergeBabel,
  tapBabelItem,
  type BabelItem,
  type BabelOptions,
} from './babel/items';
export { findBrowserslist } from './browserslist';
export { configInputs } from './cache/inputs';
export {
  allRules,
  loaderOf,
  matchesCondition,
  newRule,
  pluginOf,
  usesOf,
  webpackPlugin,
} from './chain';
export { testCompiler, type Compiler } from './compiler';
export { envFiles, HIDE_ENV_FILES, exposedEnv } from './env';
export { externalise, externalsShape, libraryTypeOf, type ExternalsOptions } from './externals';
export { followSet, followValue } from './follow';
export { installSourceMapSupport, isModuleProject, loadAnywhere, setOutputFormat } from './format';
export { IDS } from './ids';
export { assetRule, respellFileName, type AssetRule } from './legacy/assets';
export { STANDARD_SYNTAX, standardSyntaxOf } from './legacy/babel';
export {
  applyRow,
  moderniseSettings,
  noticeOf,
  respell,
  type Finding,
  type Place,
  type Settings,
} from './legacy/rows';
export { OLDER_SETTINGS } from './legacy/table';
export { contributeLint, foreignPaths, LINT_FRAGMENTS } from './lint';
export { baseSchema, pickBaseOptions, type BaseOptions } from './options';
export { assertOutsideOutput } from './output-guard';
export type { SwcOptions, SwcVariants } from './swc/convert';
export { BABEL_TO_SWC } from './swc/table';
export { compiledFor, type EngineVersions, type Targets } from './targets';

/** What every build preset starts from: entries, output, resolving and the `compile` rule. */
export default function base(options?: BaseOptions): Middleware {
  return preset(options);
}
