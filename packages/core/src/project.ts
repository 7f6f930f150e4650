import { dirname, resolve } from 'node:path';
import { isPromise, suggest } from './describe';
import { ConfigurationError } from './errors';
import * as handlers from './handlers';
import { evaluate, evaluateAsync } from './load/evaluate';
import { findConfig } from './load/find';
import { checkTargets, unwrap, type CheckedTarget, type NeutrinoConfig } from './load/targets';
import { settleMode } from './mode';
import Neutrino from './Neutrino';
import type { Observer } from './run/runner';

/** The second argument of `neutrino()` and `neutrino.load()`. */
export interface LoadOptions {
  /** Overrides `--mode` and `NODE_ENV`, and leaves `process.env` alone. @default none */
  mode?: string;
  /** Picks one of several targets. @default all of them */
  target?: string;
  /** Told of each step that may change the chain. @default none */
  observer?: Observer;
}

/** A config, or the path of a config file. Without one, the file is searched for. */
export type ConfigSource = NeutrinoConfig | string | undefined;

/** A settled config. */
export interface Project {
  /** The config file, unless the config was passed as a value. */
  file: string | undefined;
  /** The API object of each picked target. */
  targets: Neutrino[];
  /** Runs an adapter, and joins the results of several targets. */
  output(adapter: string): unknown;
}

const fileOf = (source: ConfigSource, caller: string | undefined): string | undefined =>
  typeof source === 'string'
    ? resolve(source)
    : source === undefined
      ? findConfig(caller)
      : undefined;

function prepare(
  config: unknown,
  file: string | undefined,
  caller: string | undefined,
  { mode: explicit, observer }: LoadOptions,
): [Neutrino, CheckedTarget['use']][] {
  const checked = checkTargets(config, file ?? 'The config');
  const { mode, chainMode } = settleMode(explicit);
  const targets: Neutrino[] = [];
  return checked.map(({ name, options, use }) => {
    const root = options.root || (file && dirname(file));
    const neutrino = new Neutrino(
      { ...options, root },
      { mode, name, file, caller, targets, observer },
    );
    if (chainMode) neutrino.config.mode(chainMode);
    if (name) neutrino.config.name(name);
    neutrino.register('webpack', handlers.webpack);
    neutrino.register('inspect', handlers.inspect);
    targets.push(neutrino);
    return [neutrino, use];
  });
}

function finish(all: readonly Neutrino[], several: boolean, target: string | undefined): Project {
  const names = all.flatMap(({ name }) => name ?? []);
  if (target !== undefined && !names.includes(target)) {
    const known =
      names.length > 0 ? `The targets are: ${names.join(', ')}.` : 'The config names none.';
    throw new ConfigurationError(
      `There is no target "${target}".${suggest(target, names)} ${known}`,
    );
  }
  const targets = all.filter(({ name }) => target === undefined || name === target);
  return {
    file: all[0].file,
    targets,
    output(adapter) {
      const able = targets.flatMap((neutrino) => {
        const handler = neutrino.outputHandlers.get(adapter);
        return handler ? [{ neutrino, handler }] : [];
      });
      if (able.length === 0) {
        const known = new Set(targets.flatMap(({ outputHandlers }) => [...outputHandlers.keys()]));
        throw new ConfigurationError(
          `No middleware registered the adapter "${adapter}".${suggest(adapter, known)} Add the preset ` +
            `that provides it to "use". The adapters here are: ${[...known].sort().join(', ')}.`,
        );
      }
      const results = able.map(({ neutrino, handler }) => ({
        neutrino,
        result: handler(neutrino),
      }));
      if (!several || target !== undefined) return results[0].result;
      const { combine } = able[0].handler;
      return combine ? combine(results) : results.map(({ result }) => result);
    },
  };
}

export function loadProjectSync(
  source: ConfigSource,
  options: LoadOptions,
  caller?: string,
): Project {
  const file = fileOf(source, caller);
  const config = unwrap(file ? evaluate(file) : source);
  if (isPromise(config)) {
    config.then(undefined, () => undefined);
    throw new ConfigurationError(
      `${file ?? 'The config'} gives a promise, and neutrino() cannot wait for it. Use await neutrino.load(), or the neutrino command.`,
    );
  }
  const prepared = prepare(config, file, caller, options);
  for (const [neutrino, use] of prepared) {
    for (const [middleware, place] of use) neutrino.runner.use(middleware, place);
    neutrino.settle();
  }
  return finish(prepared[0][0].targets, Array.isArray(config), options.target);
}

/** Loads and settles a config, awaiting each middleware. For tools that need the API objects. */
export async function loadProject(
  source?: ConfigSource,
  options: LoadOptions = {},
  caller?: string,
): Promise<Project> {
  const file = fileOf(source, caller);
  const config = await unwrap(await (file ? evaluateAsync(file) : source));
  const prepared = prepare(config, file, caller, options);
  for (const [neutrino, use] of prepared) {
    const pending: Promise<unknown>[] = [];
    neutrino.runner.pending = pending;
    for (const [middleware, place] of use) {
      neutrino.runner.use(middleware, place);
      // Also awaits what the middleware itself used and did not await.
      while (pending.length > 0) await pending.shift();
    }
    neutrino.runner.pending = undefined;
    neutrino.settle();
  }
  return finish(prepared[0][0].targets, Array.isArray(config), options.target);
}
