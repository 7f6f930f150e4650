import type { Configuration, RuleSetRule } from 'webpack';
import { copy, expectData, expectFunction, wrong } from './errors';
import { lens, type Lens } from './pure/lens';
import { Part } from './pure/Part';

export { addHMRScripts } from './pure/hot';
export { lens, type Lens } from './pure/lens';
export type { Part } from './pure/Part';

/** The environment of parts. Add keys by a type parameter, or by augmenting this module. */
export interface UserConfig {
  /** The mode; `toMiddleware` supplies it. @default none */
  mode?: Configuration['mode'] | 'test';
}

/** A change to a config that depends on the environment; the argument of `ap`. */
export type ConfigPart<Env = unknown> = Part<Change, UserConfig & Env>;

/** A config that still needs its environment. */
export type ChainableConfigDefinition<Env = unknown> = Part<Configuration, UserConfig & Env>;

type Change = (config: Configuration) => Configuration;
// `devServer` is a key only once webpack-dev-server's types are loaded.
type LensOn<Key extends keyof Configuration | 'devServer'> = Lens<
  Configuration,
  Key extends keyof Configuration ? Configuration[Key] : Record<string, unknown> | undefined
>;
type PluginItem = NonNullable<Configuration['plugins']>[number];

/** `reader.of(value)` is a part that ignores its environment. */
export const reader: { of<Value>(value: Value): Part<Value, unknown> } = {
  of: (value) => new Part(() => value),
};

/** A part that computes its value from the environment. */
export function asks<Env = UserConfig, Value = unknown>(
  compute: (env: Env) => Value,
): Part<Value, Env> {
  expectFunction('asks()', 'its argument', compute);
  return new Part((_, env) => compute(env as Env));
}

/** A part that starts each run from a fresh copy of a webpack config. */
export function makeConfig<Env = unknown>(
  config: Configuration,
): ChainableConfigDefinition<NoInfer<Env>> {
  const where = 'makeConfig()';
  const own = copy(where, expectData(where, 'config', config));
  return new Part(() => copy(where, own));
}

export const withMode: LensOn<'mode'> = lens('mode');
export const withDevTool: LensOn<'devtool'> = lens('devtool');
export const withEntry: LensOn<'entry'> = lens('entry');
export const withOutput: LensOn<'output'> = lens('output');
export const devServer: LensOn<'devServer'> = lens('devServer');

function append<Item>(
  where: string,
  list: Lens<Configuration, Item[] | undefined>,
  items: Item | readonly Item[],
): Change {
  if (Object(items) !== items)
    throw wrong(where, 'its argument', 'an object or a list of them', items);
  const added = [items].flat() as Item[];
  return list.modify((current = []) => [...current, ...added]);
}

/** A function that gives a config with these rules after its own. */
export const applyRuleAtTheEnd = (rules: RuleSetRule | readonly RuleSetRule[]): Change =>
  append('applyRuleAtTheEnd()', lens('module', 'rules'), rules);

/** A function that gives a config with these plugins after its own. */
export const applyPluginAtTheEnd = (plugins: PluginItem | readonly PluginItem[]): Change =>
  append('applyPluginAtTheEnd()', lens('plugins'), plugins);
