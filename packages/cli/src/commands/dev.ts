import type { Stats } from 'webpack';
import { announceServer, closeCompiler, createCompiler, isServed } from '../bundler/bundlers';
import { createReport, printReport } from '../bundler/report';
import type { CommonOptions } from '../project';
import { label, paint, print, shortPath } from '../terminal/output';
import { serve, type ServeOptions } from '../watch/serve';
import { runSession } from '../watch/session';
import { watchJob } from '../watch/watch';

export interface DevOptions extends CommonOptions, ServeOptions {}

/** `neutrino dev` */
export function dev(options: DevOptions): Promise<number> {
  announceServer();
  return runSession(options, 'development', async (jobs, { onStop, restarted }) => {
    // One after another, so that each server sees the ports that the earlier ones took.
    for (const job of jobs) {
      const { neutrino, bundler, config } = job;
      const served = isServed(job);
      const report = async (stats: Stats): Promise<void> =>
        printReport(await createReport(job, stats, { debug: options.debug, sizes: false }));
      const compiler = createCompiler(
        job,
        served ? { infrastructureLogging: { level: 'warn', ...config.infrastructureLogging } } : {},
      );
      onStop(() => closeCompiler(compiler));

      if (served) {
        const url = await serve(job, compiler, restarted ? { ...options, open: false } : options, {
          onStop,
          report,
        });
        print(`${label(neutrino.name)}Serving with ${bundler.title} at ${paint('cyan', url)}`);
      } else {
        print(
          `${label(neutrino.name)}Watching with ${bundler.title}, writing to ${shortPath(compiler.outputPath)}`,
        );
        watchJob(job, compiler, options, report);
      }
    }
  });
}
