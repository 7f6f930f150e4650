import { fork } from 'node:child_process';
import { join } from 'node:path';
import { createJob, type Job } from '../bundler/bundlers';
import { buildableTargets, openProject, type CommonOptions } from '../project';
import { printError } from '../terminal/errors';
import { print, shortPath } from '../terminal/output';
import { clearProgress } from '../terminal/progress';
import { configFiles, filesOfBrokenConfig, watchFiles } from './config-files';

/** What a command that keeps running is given. */
export interface Session {
  /** Adds a step to the shutdown. The last one added runs first. */
  onStop(step: () => Promise<void>): void;
  /** Whether a change of the config started this run. */
  restarted: boolean;
}

type Start = (jobs: Job[], session: Session) => Promise<void>;

/** What one run hands to the next. */
interface Handover {
  config: string | undefined;
  files: string[];
}

const HANDOVER = 'NEUTRINO_KIT_RESTART';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs until `stopped`, or until the config changes: then it gives what the next run needs. */
async function runOnce(
  options: CommonOptions,
  mode: string,
  start: Start,
  previous: Handover | undefined,
  stopped: Promise<undefined>,
): Promise<Handover | undefined> {
  const since = Date.now();
  const steps: (() => Promise<void>)[] = [];
  const shutDown = async (): Promise<void> => {
    for (const step of steps.splice(0).reverse()) await step();
  };
  let next: Handover;
  try {
    const project = await openProject(options, mode);
    await start(buildableTargets(project).map(createJob), {
      onStop: (step) => steps.push(step),
      restarted: previous !== undefined,
    });
    next = { config: project.file, files: project.targets.flatMap(configFiles) };
  } catch (error) {
    await shutDown();
    // A slip while editing the config should not end the session.
    if (!previous) throw error;
    printError(error, options.debug);
    print('Waiting for the config to change.');
    next = {
      ...previous,
      files: [
        ...new Set([
          ...previous.files,
          ...(previous.config ? filesOfBrokenConfig(previous.config) : []),
        ]),
      ],
    };
  }

  let unwatch = (): void => undefined;
  const changed = await Promise.race([
    stopped,
    new Promise<string>((resolve) => (unwatch = watchFiles(next.files, since, resolve))),
  ]);
  unwatch();
  clearProgress();
  if (changed) print(`${shortPath(changed)} changed: restarting.`);
  await shutDown();
  return changed ? next : undefined;
}

/** Runs the same command in a new process, which loads every module afresh, ES modules too. */
function runInChild(
  env: NodeJS.ProcessEnv,
  handover: Handover,
  stopped: Promise<undefined>,
): Promise<Handover | number> {
  const child = fork(join(__dirname, '../bin.js'), process.argv.slice(2), {
    env: { ...env, [HANDOVER]: JSON.stringify(handover) },
  });
  let next: Handover | undefined;
  child.on('message', (message: { [HANDOVER]?: Handover }) => (next = message[HANDOVER] ?? next));
  void stopped.then(() => child.connected && child.disconnect());
  return new Promise((resolve, reject) =>
    child.once('error', reject).once('exit', (code) => resolve(next ?? code ?? 1)),
  );
}

/**
 * Runs `start` until a signal comes, and again whenever the config changes. The first run is in
 * this process, so starting costs nothing extra; later ones are its children, one at a time.
 */
export async function runSession(
  options: CommonOptions,
  mode: string,
  start: Start,
): Promise<number> {
  const { [HANDOVER]: inherited, ...env } = process.env;
  delete process.env[HANDOVER];
  let stopping = false;
  const stopped = new Promise<undefined>((resolve) => {
    const stop = (signal?: string): void => {
      // A second Ctrl-C does not wait. A child hears of the first one twice.
      if (stopping && signal === 'SIGINT' && !inherited) process.exit(130);
      stopping = true;
      resolve(undefined);
    };
    for (const signal of SIGNALS) process.on(signal, stop);
    if (inherited) process.once('disconnect', stop);
    if (inherited && !process.connected) stop();
  });

  let outcome: Handover | number =
    (await runOnce(
      options,
      mode,
      start,
      inherited ? (JSON.parse(inherited) as Handover) : undefined,
      stopped,
    )) ?? 0;
  if (inherited && typeof outcome === 'object' && process.connected) {
    await new Promise((resolve) => process.send?.({ [HANDOVER]: outcome }, resolve));
  }
  while (!inherited && !stopping && typeof outcome === 'object')
    outcome = await runInChild(env, outcome, stopped);
  // A plugin may hold the process open after its compiler has closed.
  return process.exit(typeof outcome === 'number' && !stopping ? outcome : 0);
}
