import type { Neutrino } from '@neutrino-kit/core';
import type { Compiler, Configuration } from 'webpack';
import { requireTool } from '../require-tool';
import { showProgress } from '../terminal/progress';

/** A bundler, and the packages that make it up. Rspack's API is typed here as webpack's. */
export interface Bundler {
  adapter: 'webpack' | 'rspack';
  title: string;
  core: string;
  cli: string;
  server: string;
  /** The newest major version of each that runs on every Node that we support. */
  majors: Record<'core' | 'cli' | 'server', string>;
}

const WEBPACK: Bundler = {
  adapter: 'webpack',
  title: 'webpack',
  core: 'webpack',
  cli: 'webpack-cli',
  server: 'webpack-dev-server',
  majors: { core: '5', cli: '7', server: '5' },
};
const RSPACK: Bundler = {
  adapter: 'rspack',
  title: 'Rspack',
  core: '@rspack/core',
  cli: '@rspack/cli',
  server: '@rspack/dev-server',
  majors: { core: '2', cli: '2', server: '2' },
};

export const bundlerOf = (neutrino: Neutrino): Bundler =>
  neutrino.outputHandlers.has('rspack') ? RSPACK : WEBPACK;

/** One target, ready to be bundled. */
export interface Job {
  neutrino: Neutrino;
  bundler: Bundler;
  config: Configuration;
}

/** Runs the target's bundler adapter. */
export function createJob(neutrino: Neutrino): Job {
  const bundler = bundlerOf(neutrino);
  return {
    neutrino,
    bundler,
    config: neutrino.outputHandlers.get(bundler.adapter)?.(neutrino) as Configuration,
  };
}

/** Tells presets, as the dev servers themselves do, that the config is for one. */
export function announceServer(): void {
  process.env.WEBPACK_SERVE = 'true';
}

/** Whether the target has pages. The web preset describes its server only in development. */
export function isServed({ neutrino, config }: Job): boolean {
  const { devServer } = config as { devServer?: unknown };
  return devServer === undefined ? neutrino.hasPreset('@neutrino-kit/web') : devServer !== false;
}

/** A compiler for the job, with `overrides` over its config. The command decides whether to watch. */
export function createCompiler(
  { neutrino, bundler, config }: Job,
  overrides?: Configuration,
): Compiler {
  type Factory = (config: Configuration) => Compiler;
  const tool = requireTool<Factory & { rspack?: Factory }>(
    neutrino.options.root,
    'Building',
    bundler.core,
  );
  const compiler = (tool.rspack ?? tool)({ ...config, ...overrides, watch: false });
  showProgress(compiler, neutrino.name);
  return compiler;
}

/** Closes a compiler, which also saves its persistent cache. */
export const closeCompiler = (compiler: Compiler): Promise<void> =>
  new Promise((resolve, reject) => compiler.close((error) => (error ? reject(error) : resolve())));
