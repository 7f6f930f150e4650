import { buildsForNode } from '@neutrino-kit/base/node-tests';
import type { Neutrino } from '@neutrino-kit/core';
import { builtinModules } from 'node:module';
import { MARK } from './runtime/builtins';

const builtinsOf = (pattern: string): string[] => {
  const regex = new RegExp(pattern);
  return builtinModules
    .flatMap((name) => [name, `node:${name}`])
    .filter((name) => regex.test(name));
};

/** An alias's pattern, changed to meet a built-in module only where the transformer has marked the request. */
export function sparingBuiltins(pattern: string): string {
  const names = builtinsOf(pattern);
  return names.length > 0 ? `^(?!(?:${names.join('|')})$)(?:${MARK})?${pattern.slice(1)}` : pattern;
}

/** The built-in modules that these patterns of aliases apply to. Nothing does in a build for Node, nor to `node:`. */
export const aliasedBuiltins = (neutrino: Neutrino, patterns: readonly string[]): string[] =>
  buildsForNode(neutrino)
    ? []
    : patterns.flatMap(builtinsOf).filter((name) => !name.startsWith('node:'));
