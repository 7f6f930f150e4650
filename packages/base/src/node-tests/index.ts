// What a runner needs to test a project in Node. The Jest and Mocha presets share it.
import type { Neutrino } from '@neutrino-kit/core';
import { exposedEnv } from '../env';

export type { CompilerModule, FileCompiler } from '../runtime/test-compiler';
export type { Code, PackedSettings } from '../runtime/test-settings';
export { packSettings, settingsOf } from './settings';
export { compiledExtensions, extensionAliasOf, includedPaths, resolvedExtensions } from './files';
export { oneTarget } from './one-target';
export { assetRules, emptyModule, stubsOf, type AssetRule } from './stubs';

/** The path of the `CompilerModule`. A runner's own files are given it, as they import no package of the kit. */
export const compilerModule = (): string => require.resolve('../runtime/test-compiler');

/** The path of the module whose `exposeEnv` sets variables. It is also a setup file for Jest. */
export const envModule = (): string => require.resolve('../runtime/test-env');

/** The exposed variables that tests would not inherit from the process. */
export const missingEnv = (neutrino: Neutrino): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(exposedEnv(neutrino)).filter(
      ([name, value]) => value !== undefined && process.env[name] === undefined,
    ),
  );

/** Whether the build's target is Node, or Electron's main process. */
export const buildsForNode = ({ config }: Neutrino): boolean =>
  [config.get('target') ?? []]
    .flat()
    .some((target) => /^(async-)?node|^electron[\d.]*-main$/.test(String(target)));
