import type { WebpackPluginInstance } from 'webpack';
import { attempt, copy, wrong } from '../errors';

export type PluginClass = new (...parameters: never[]) => object;

/** A plugin that is not built yet. */
export interface PluginConfig {
  /** Its class. */
  plugin: PluginClass;
  /** The constructor's arguments. @default [] */
  parameters?: readonly unknown[];
}

export function expectParameters(
  where: string,
  name: string,
  value: unknown,
  expected = 'an array',
): unknown[] {
  if (Array.isArray(value)) return copy(where, value);
  throw wrong(where, name, expected, value);
}

/** Builds a plugin on a copy of its parameters, since constructors may change them. */
export function construct(
  where: string,
  { plugin: Plugin, parameters = [] }: PluginConfig,
): WebpackPluginInstance {
  return attempt(
    where,
    () => new Plugin(...(copy(where, parameters) as never[])) as WebpackPluginInstance,
  );
}
