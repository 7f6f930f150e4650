import type { Neutrino } from '@neutrino-kit/core';
import { requirePackages, resolveFrom } from '@neutrino-kit/core/packages';
import { dirname } from 'node:path';
import type { FlatConfig } from '../describe/from-flat';
import { loadModule } from '../runtime/flat';

/** Loads the package of a rule set. `from` is where its plugins are found. */
export function loadRuleSet<T>(
  { options }: Neutrino,
  request: string,
  install: string,
): { loaded: T; from: string } {
  const find = (): string | undefined =>
    resolveFrom(options.root, request) ?? resolveFrom(__dirname, request);
  if (!find()) requirePackages(options.root, 'This lint style', [install]);
  const file = find() ?? require.resolve(request);
  return { loaded: loadModule<T>(file), from: dirname(file) };
}

/** The rules and plugins of flat configs. Which files they cover, and how those are parsed, is the project's to say. */
export const rulesOf = (
  configs: FlatConfig[],
): { plugins: string[]; rules: Record<string, unknown> } => ({
  plugins: [...new Set(configs.flatMap(({ plugins = {} }) => Object.keys(plugins)))],
  rules: Object.assign({}, ...configs.map(({ rules }) => rules)) as Record<string, unknown>,
});
