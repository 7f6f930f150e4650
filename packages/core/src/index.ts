import { createAdapters, type Adapters } from './adapters';
import { callerOf } from './load/find';
import { loadProject, loadProjectSync, type ConfigSource, type LoadOptions } from './project';

export type { Adapters, ToolConfig } from './adapters';
export { ConfigurationError, DuplicateRuleError, MiddlewareError } from './errors';
export { findConfig } from './load/find';
export type { NeutrinoConfig, Target } from './load/targets';
export type { Main, MainInput } from './mains';
export type { MaybeMiddleware, Middleware } from './middleware';
export { default as Neutrino, type Handler } from './Neutrino';
export type { Options, OptionsInput, PackageJson } from './options';
export { definePreset, type Preset, type PresetDefinition } from './preset';
export { loadProject, type LoadOptions, type Project } from './project';
export type { Observer, Step } from './run/runner';
export { ChainState } from './run/state';
export type { Stage, Translation } from './run/translations';
export type { Schema, Shape } from './schema';

/** Loads a config, runs its middleware and returns the adapters. */
export default function neutrino(config?: ConfigSource, options: LoadOptions = {}): Adapters {
  return createAdapters(loadProjectSync(config, options, callerOf(neutrino)));
}

/** Like `neutrino()`, but awaits the config and each middleware. */
export async function load(config?: ConfigSource, options: LoadOptions = {}): Promise<Adapters> {
  return createAdapters(await loadProject(config, options, callerOf(load)));
}
