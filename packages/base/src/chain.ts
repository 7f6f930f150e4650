import type Config from '@neutrino-kit/chain';
import type { Plugin, Rule, Use } from '@neutrino-kit/chain';
import { DuplicateRuleError, type Neutrino } from '@neutrino-kit/core';
import { packageName, requirePackages } from '@neutrino-kit/core/packages';

/** Every rule of a chain, nested ones included, parents first. */
export function allRules(config: Config): Rule[] {
  const within = (rule: Rule): Rule[] => [
    rule,
    ...[...rule.rules.values(), ...rule.oneOfs.values()].flatMap(within),
  ];
  return config.module.rules.values().flatMap(within);
}

/** The package of a use's loader, such as `css-loader`. */
export function loaderOf(use: Use | undefined): string | undefined {
  const loader: unknown = use?.get('loader');
  return typeof loader === 'string' ? packageName(loader) : undefined;
}

/** Every use of a chain whose loader is from this package. */
export const usesOf = (config: Config, loader: string): Use[] =>
  allRules(config).flatMap((rule) => rule.uses.values().filter((use) => loaderOf(use) === loader));

/** A plugin given by path, as `package` or `package#Export`; `undefined` for a class or an instance. */
export function pluginOf(plugin: Plugin | undefined): string | undefined {
  const path: unknown = plugin?.get('plugin');
  if (typeof path !== 'string') return undefined;
  return packageName(path)
    ?.replace(/#.*/, '')
    .concat(/#[\w.]+$/.exec(path)?.[0] ?? '');
}

/** One of webpack's own plugins, as a path that loads only when the config is made. */
export function webpackPlugin(name: string): string {
  try {
    return `${require.resolve('webpack')}#${name}`;
  } catch {
    // Only the webpack adapter needs webpack, and it says so.
    return `webpack#${name}`;
  }
}

/** Throws, with the install command, unless webpack is there. */
export const requireWebpack = (root: string): void =>
  void (
    webpackPlugin('') === 'webpack#' &&
    requirePackages(root, 'Building', ['webpack', 'webpack-cli'])
  );

/** Adds a rule; throws `DuplicateRuleError` if the id is taken. */
export function newRule(neutrino: Neutrino, middleware: string, id: string): Rule {
  if (neutrino.config.module.rules.has(id)) throw new DuplicateRuleError(middleware, id);
  return neutrino.config.module.rule(id);
}

/** Whether a rule condition accepts a path. An absent one accepts all. */
export function matchesCondition(condition: unknown, path: string): boolean {
  if (condition === undefined) return true;
  if (typeof condition === 'string') return path.startsWith(condition);
  if (typeof condition === 'function') return Boolean(condition(path));
  if (Array.isArray(condition)) return condition.some((item) => matchesCondition(item, path));
  if (!condition) return false;
  if ('source' in (condition as object)) return path.search(condition as RegExp) >= 0;
  const { and = [], or, not } = condition as { and?: unknown[]; or?: unknown[]; not?: unknown };
  return (
    and.every((item) => matchesCondition(item, path)) &&
    matchesCondition(or, path) &&
    !(not && matchesCondition(not, path))
  );
}
