import type { Configuration } from 'webpack';
import type { Project } from './project';

/** A tool's configuration object. */
export type ToolConfig = Record<string, unknown>;

/** The adapters of a config with one target. Each but the first three needs its preset. */
export interface KnownAdapters<BundlerConfig = Configuration> {
  /** Runs the adapter of that name. */
  output(name: string): unknown;
  /** webpack's configuration; an array of them for a config with several targets. */
  webpack(): BundlerConfig;
  /** Prints the settled chain. */
  inspect(): void;
  /** Rspack's configuration. */
  rspack(): ToolConfig;
  /** The options of the `compile` rule's Babel loader. */
  babel(): ToolConfig;
  /** Jest's configuration. */
  jest(): ToolConfig;
  /** Mocha's configuration. */
  mocha(): ToolConfig;
  /** Karma's configuration function. */
  karma(): <Karma extends { set(config: ToolConfig): unknown }>(karma: Karma) => Karma;
  /** ESLint's flat configuration. */
  eslint(): ToolConfig[];
  /** ESLint's eslintrc configuration. */
  eslintrc(): ToolConfig;
  /** The content of tsconfig.json. */
  tsconfig(): ToolConfig;
}

/** What `neutrino()` returns: a method for each registered adapter. */
export type Adapters<BundlerConfig = Configuration> = KnownAdapters<BundlerConfig> &
  Record<string, () => unknown>;

export function createAdapters(project: Project): Adapters {
  return new Proxy({} as Adapters, {
    get(_, name) {
      // Without `then`, the result can be awaited.
      if (typeof name === 'symbol' || name === 'then') return undefined;
      return name === 'output' ? project.output : () => project.output(name);
    },
  });
}
