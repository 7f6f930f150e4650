import type Config from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';

export type Options = Record<string, unknown>;

/** What a twin's options may depend on. */
export interface TwinContext {
  neutrino: Neutrino;
  config: Config;
}

/** Rspack's stand-in for one webpack plugin. */
export interface Twin {
  /** The plugin, as `package#Export`. */
  use: string;
  /** Its options; `undefined` if one of the original's has no equivalent. Absent: the same arguments. */
  options?(original: Options, context: TwinContext): Options | undefined;
  /** The arguments that an instance of the original was made with. Absent: instances pass through. */
  argsOf?(instance: Options): unknown[];
  /** Other plugins may hook into the original, so it stays when the config has an unknown one. */
  hooked?: boolean;
}

/** Whether every option that is set is one of `names`. */
export const hasOnly = (options: object, names: readonly string[]): boolean =>
  Object.entries(options).every(([name, value]) => value === undefined || names.includes(name));

/** The options among `names` that are set. */
export const pick = (options: Options, names: readonly string[]): Options =>
  Object.fromEntries(
    Object.entries(options).filter(([name, value]) => value !== undefined && names.includes(name)),
  );
