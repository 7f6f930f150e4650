import type { Neutrino } from '@neutrino-kit/core';
import { resolveFrom } from '@neutrino-kit/core/packages';
import type { Block } from '../runtime/flat';
import { isOff, pluginId, pluginOfRule, pluginPackage } from './names';

/** Babel's parser, by its old or its new name, or by a path. */
const BABEL_PARSERS = /(^|[\\/])(babel-eslint|@babel[\\/]eslint-parser)([\\/]|$)/;

/** Plugins that are no longer kept, and the prefix that their rules have now. */
const RETIRED_PLUGINS = new Map([
  ['babel', ''],
  ['@babel', ''],
  ['node', 'n/'],
  ['standard', 'n/'],
]);

/** typescript-eslint's former twins of ESLint's own rules of layout. */
const LAYOUT_TWINS =
  `block-spacing brace-style comma-dangle comma-spacing func-call-spacing indent key-spacing
  keyword-spacing lines-around-comment lines-between-class-members no-extra-parens no-extra-semi
  object-curly-spacing padding-line-between-statements quotes semi space-before-blocks
  space-before-function-paren space-infix-ops camelcase`.split(/\s+/);

/** Rules that no longer exist, and what stands for each: `null` for nothing. */
const RETIRED_RULES = new Map<string, string | null>([
  ...LAYOUT_TWINS.map((rule) => [`@typescript-eslint/${rule}`, rule] as const),
  ['@typescript-eslint/ban-ts-ignore', '@typescript-eslint/ban-ts-comment'],
  ['@typescript-eslint/no-throw-literal', '@typescript-eslint/only-throw-error'],
  ['@typescript-eslint/ban-types', null],
  ['@typescript-eslint/member-delimiter-style', null],
  ['@typescript-eslint/type-annotation-spacing', null],
  ['jest/no-test-callback', 'jest/no-done-callback'],
  ['require-jsdoc', null],
  ['valid-jsdoc', null],
]);

// eslint-plugin-babel cannot run on ESLint 9. The others are used where a project still has them.
const isRetired = (id: string, { options }: Neutrino): boolean =>
  RETIRED_PLUGINS.has(id) && (id === 'babel' || !resolveFrom(options.root, pluginPackage(id)));

/** Whether a parser is Babel's. */
export function isBabelParser(name: string, neutrino: Neutrino): boolean {
  const match = BABEL_PARSERS.exec(name);
  if (match?.[2] === 'babel-eslint')
    neutrino.warn(
      'The ESLint parser "babel-eslint" is no longer needed: remove it, or write "@babel/eslint-parser".',
    );
  return match !== null;
}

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

function presentName(
  rule: string,
  stylistic: ReadonlySet<string>,
  neutrino: Neutrino,
): string | null {
  const plugin = pluginOfRule(rule) ?? '';
  const name = isRetired(plugin, neutrino)
    ? RETIRED_PLUGINS.get(plugin) + rule.slice(plugin.length + 1)
    : rule;
  const twin = `@stylistic/${name.replace(/^(react|@typescript-eslint)\//, '')}`;
  if (stylistic.has(twin)) return twin;
  const successor = RETIRED_RULES.get(name);
  return successor === undefined ? name : successor;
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
    const name = presentName(rule, stylistic, neutrino);
    if (name !== rule && !block.shared)
      neutrino.warn(
        `The ESLint rule "${rule}" ${name ? `is now "${name}"` : 'no longer exists: remove it'}.`,
      );
    if (!name) continue;
    // Old configs turn a rule off and its twin on.
    if (!(name in rules) || !isOff(setting)) rules[name] = setting;
  }
  return { ...block, rules };
}
