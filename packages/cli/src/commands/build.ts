import { ConfigurationError } from '@neutrino-kit/core';
import type { Stats } from 'webpack';
import { contentsOf, type Contents } from '../analyze/contents';
import { writeTreemap } from '../analyze/write';
import { closeCompiler, createCompiler, createJob, type Job } from '../bundler/bundlers';
import { plainProblems } from '../bundler/problems';
import { createReport, prepareReport, printReport, type Report } from '../bundler/report';
import { buildableTargets, defaultMode, openProject, type CommonOptions } from '../project';
import { label, print, printJson, shortPath } from '../terminal/output';
import { runSession } from '../watch/session';
import { watchJob } from '../watch/watch';

export interface BuildOptions extends CommonOptions {
  watch?: boolean;
  /** The page's path, or `true` for the default one. */
  analyze?: string | boolean;
}

/** A finished build of one target. `contents` is there with `--analyze`. */
export interface Result {
  report: Report;
  contents: Contents | undefined;
}

async function resultOf(job: Job, stats: Stats, { analyze, debug }: BuildOptions): Promise<Result> {
  const contents = analyze && !stats.hasErrors() ? contentsOf(stats) : undefined;
  return { contents, report: await createReport(job, stats, { debug }) };
}

// In any mode, a failed build leaves the last good output.
const overridesOf = ({ config }: Job): Job['config'] => ({
  optimization: { emitOnErrors: false, ...config.optimization },
});

async function buildOnce(job: Job, options: BuildOptions): Promise<Result> {
  const compiler = createCompiler(job, overridesOf(job));
  const stats = await new Promise<Stats>((resolve, reject) => {
    compiler.run((error, result) =>
      result && !error ? resolve(result) : compiler.close(() => reject(error)),
    );
    // This thread is idle while Rspack's work, so the report's modules load meanwhile.
    setImmediate(prepareReport);
  });
  // The cache is saved while the files are gzipped.
  const [result] = await Promise.all([resultOf(job, stats, options), closeCompiler(compiler)]);
  return result;
}

/** Builds all jobs at once, but each after the targets that its `dependencies` name. */
function buildAll(jobs: readonly Job[], options: BuildOptions): Promise<Result[]> {
  const started = new Map<Job, Promise<Result>>();
  function start(job: Job, waiting: readonly Job[]): Promise<Result> {
    if (waiting.includes(job)) {
      const cycle = [...waiting, job].map(({ neutrino }) => neutrino.name).join(' → ');
      throw new ConfigurationError(
        `The targets wait for one another: ${cycle}. Remove one of their "dependencies".`,
      );
    }
    const earlier = jobs.filter(({ neutrino }) =>
      job.config.dependencies?.includes(neutrino.name ?? ''),
    );
    const result =
      started.get(job) ??
      Promise.all(earlier.map((other) => start(other, [...waiting, job]))).then(() =>
        buildOnce(job, options),
      );
    started.set(job, result);
    return result;
  }
  return Promise.all(jobs.map((job) => start(job, [])));
}

function announce(jobs: readonly Job[]): void {
  for (const { neutrino, bundler } of jobs)
    print(`${label(neutrino.name)}Building for ${neutrino.mode} with ${bundler.title}`);
}

function watch(options: BuildOptions): Promise<number> {
  if (options.json)
    throw new ConfigurationError(
      '--json prints one result, and --watch never ends. Use one of them.',
    );
  return runSession(options, defaultMode(), async (jobs, { onStop }) => {
    const latest = new Map<Job, Result>();
    announce(jobs);
    for (const job of jobs) {
      const compiler = createCompiler(job, overridesOf(job));
      onStop(() => closeCompiler(compiler));
      watchJob(job, compiler, options, async (stats) => {
        const result = await resultOf(job, stats, options);
        latest.set(job, result);
        printReport(result.report);
        if (result.contents)
          print(
            `Treemap: ${shortPath(writeTreemap(job.neutrino, [...latest.values()], options.analyze))}`,
          );
      });
    }
  });
}

/** `neutrino build` */
export async function build(options: BuildOptions): Promise<number> {
  if (options.watch) return watch(options);
  const jobs = buildableTargets(await openProject(options)).map(createJob);
  const { neutrino } = jobs[0];
  if (!options.json) announce(jobs);
  const results = await buildAll(jobs, options);
  const reports = results.map(({ report }) => report);
  const ok = reports.every(({ errors }) => errors.length === 0);
  const treemap =
    ok && options.analyze ? writeTreemap(neutrino, results, options.analyze) : undefined;

  if (options.json) {
    const targets = reports.map((report) => ({
      ...report,
      errors: plainProblems(report.errors),
      warnings: plainProblems(report.warnings),
    }));
    printJson({ ok, mode: neutrino.mode, targets, treemap });
  } else {
    reports.forEach(printReport);
    if (treemap) print(`Treemap: ${shortPath(treemap)}`);
  }
  return ok ? 0 : 1;
}
