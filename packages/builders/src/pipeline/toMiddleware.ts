import { join } from 'node:path';
import type { Configuration } from 'webpack';
import type { Configurator } from '../configurator/Configurator';
import { BuilderError, copy, expectData, expectKey, isPromise, type Data } from '../errors';
import { readPath } from '../paths';
import { named, type Api } from './api';
import { applyKeyed } from './keyed';
import { applyRules } from './rules';

type Exported = Configuration | PromiseLike<Configuration>;

/** What `toMiddleware` adopts. */
export type Source =
  | Exported
  | ((env: never, argv: { mode: Configuration['mode'] }) => Exported)
  | { setup(): object }
  | Pick<Configurator, 'describe'>
  | { run(env: never): Configuration };

/** The second argument of `toMiddleware`. */
export interface MiddlewareOptions {
  /** Names the middleware in errors and in `neutrino explain`. @default 'toMiddleware(KIND)' */
  name?: string;
  /** The first argument of a webpack config that is a function. @default {} */
  env?: Record<string, unknown>;
}

const WHERE = 'toMiddleware()';

function checked(config: unknown, expected: string): Data {
  if (!Array.isArray(config)) return expectData(WHERE, 'the config', config, expected);
  throw new BuilderError(
    `${WHERE}: an array of webpack configs is several builds. Make each a target: ` +
      'module.exports = configs.map((config) => ({ name: config.name, use: [toMiddleware(config)] })).',
  );
}

// webpack's defaults start at the working directory, but the config file is also found from below.
function anchor({ config, options: { root } }: Api): void {
  if (!config.has('context')) config.context(root);
  if (!config.output.has('path')) config.output.path(join(root, 'dist'));
}

function merge(neutrino: Api, config: unknown): Promise<void> | void {
  if (isPromise(config)) return Promise.resolve(config).then((value) => merge(neutrino, value));
  const own = copy(WHERE, checked(config, 'an object'));
  // A part may pass on Neutrino's mode, and webpack has no such one.
  if (own.mode === 'test') own.mode = 'development';
  const chain = neutrino.config;
  const rules = readPath(own, ['module', 'rules']);
  if (Array.isArray(rules)) delete (own.module as Data).rules;
  chain.merge(own);
  if (Array.isArray(rules)) applyRules(chain, rules);
  chain.tapAtEnd(() => anchor(neutrino));
}

// Builders are told by their methods, so that those from another copy of this package work too.
function adopt(source: unknown, env: Data): [kind: string, middleware: (neutrino: Api) => unknown] {
  const has = (method: string): boolean =>
    typeof (source as Data | undefined)?.[method] === 'function';
  if (has('describe')) {
    return [
      'Configurator',
      (neutrino) => {
        const description = (source as Configurator).describe(neutrino.options.root);
        merge(neutrino, description.config);
        applyKeyed(neutrino.config, description);
      },
    ];
  }
  if (has('setup'))
    return ['setup', (neutrino) => merge(neutrino, (source as { setup(): object }).setup())];
  if (has('run')) {
    const part = source as { run(env: object): unknown };
    return [
      'part',
      (neutrino) =>
        merge(neutrino, part.run(copy(WHERE, { ...neutrino.options, mode: neutrino.mode }))),
    ];
  }
  if (has('configure'))
    throw new BuilderError(`${WHERE}: a DSLConfig only declares a shape. Give it to toPreset().`);
  if (typeof source === 'function') {
    return [
      'webpack config',
      (neutrino) =>
        merge(
          neutrino,
          source(copy(WHERE, env), { mode: neutrino.config.get('mode') ?? 'production', env }),
        ),
    ];
  }
  // `require` of an ES module gives its namespace.
  if (Object.hasOwn(Object(source), 'default')) return adopt((source as Data).default, env);
  if (!isPromise(source))
    checked(source, 'a webpack config, a setup manager, a Configurator or a part');
  return ['webpack config', (neutrino) => merge(neutrino, source)];
}

/** Middleware that merges a plain webpack config, or what a builder holds, into the chain. */
export function toMiddleware(
  source: Source,
  options: MiddlewareOptions = {},
): (neutrino: Api) => unknown {
  const { name, env = {} } = expectData(WHERE, 'options', options);
  const [kind, middleware] = adopt(source, expectData(WHERE, 'options.env', env));
  return named(expectKey(WHERE, 'options.name', name ?? `toMiddleware(${kind})`), middleware);
}
