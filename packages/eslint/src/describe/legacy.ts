import type { Neutrino } from '@neutrino-kit/core';
import { resolveFrom } from '@neutrino-kit/core/packages';
import type { Block } from '../runtime/flat';
import { isOff, pluginId, pluginOfRule, pluginPackage } from './names';

/** Babel's parser, by its old or its new name, or by a path. */
export const BABEL_PARSERS: RegExp = /(^|[\\/])(babel-eslint|@babel[\\/]eslint-parser)([\\/]|$)/;

/** Plugins that are no longer kept, and the prefix that their rules have now. */
const RETIRED_PLUGINS = new Map([
  ['babel', ''],
  ['@babel', ''],
  ['node', 'n/'],
  ['standard', 'n/'],
]);

// eslint-plugin-babel cannot run on ESLint 9. The others are used where a project still has them.
const isRetired = (id: string, { options }: Neutrino): boolean =>
  RETIRED_PLUGINS.has(id) && (id === 'babel' || !resolveFrom(options.root, pluginPackage(id)));

export function isRetiredPlugin(name: string, neutrino: Neutrino): boolean {
  const retired = isRetired(pluginId(name), neutrino);
  if (retired)
    neutrino.warn(`The ESLint plugin "${name}" is no longer needed: remove it from "plugins".`);
  return retired;
}

export function moderniseExtends(name: string, neutrino: Neutrino): string {
  if (!/^prettier\/(?!prettier$)/.test(name)) return name;
  neutrino.warn(
    `The ESLint config "${name}" is now a part of "prettier": write that, or set prettier: true.`,
  );
  return 'prettier';
}

/** Gives rules their present names. `stylistic` holds the rules that the rule set takes from @stylistic. */
export function moderniseRules<T extends Block & { shared?: boolean }>(
  block: T,
  stylistic: ReadonlySet<string>,
  neutrino: Neutrino,
): T {
  if (!block.rules) return block;
  const rules: Record<string, unknown> = {};
  for (const [rule, setting] of Object.entries(block.rules)) {
    const plugin = pluginOfRule(rule) ?? '';
    const renamed = isRetired(plugin, neutrino)
      ? RETIRED_PLUGINS.get(plugin) + rule.slice(plugin.length + 1)
      : rule;
    const twin = `@stylistic/${renamed.replace(/^(react|@typescript-eslint)\//, '')}`;
    const name = stylistic.has(twin) ? twin : renamed;
    if (name !== rule && !block.shared)
      neutrino.warn(`The ESLint rule "${rule}" is now "${name}".`);
    // Old configs turn a rule off and its twin on.
    if (!(name in rules) || !isOff(setting)) rules[name] = setting;
  }
  return { ...block, rules };
}
