import type { Compiler, Stats } from 'webpack';
import type { Job } from '../bundler/bundlers';
import type { CommonOptions } from '../project';
import { printError } from '../terminal/errors';

/** Builds now and after each change, and hands each build to `report`. */
export function watchJob(
  { config }: Job,
  compiler: Compiler,
  { debug }: CommonOptions,
  report: (stats: Stats) => Promise<void>,
): void {
  compiler.hooks.done.tapPromise('neutrino', report);
  compiler.watch(config.watchOptions ?? {}, (error) => error && printError(error, debug));
}
