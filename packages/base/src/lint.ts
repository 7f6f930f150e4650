import { deepMerge } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { contains } from '@neutrino-kit/core/files';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { IDS } from './ids';

interface LintOptions {
  useEslintrc?: boolean;
  baseConfig?: Record<string, unknown>;
}

/** The key in `neutrino.shared` of presets' fragments, by which the lint preset ranks them below the user's. */
export const LINT_FRAGMENTS = 'lint.fragments';

const LISTS = ['extends', 'overrides', 'plugins'];

/**
 * Adds an eslintrc fragment under the lint preset's `baseConfig`, if there is a lint preset.
 * What is there already wins: the fragment's `extends`, `overrides` and `plugins` go first.
 */
export function contributeLint(neutrino: Neutrino, fragment: Record<string, unknown>): void {
  const { shared } = neutrino;
  shared.set(LINT_FRAGMENTS, [...((shared.get(LINT_FRAGMENTS) ?? []) as unknown[]), fragment]);
  neutrino.contribute<LintOptions>(IDS.lintRule, IDS.eslintUse, (options) => {
    if (options.useEslintrc) return options;
    const baseConfig = deepMerge(fragment, options.baseConfig ?? {}, {
      arrays: 'replace',
      customize(ours, theirs, path) {
        if (path.length !== 1 || !LISTS.includes(path[0])) return undefined;
        const kept = [theirs ?? []].flat();
        return [
          ...[ours ?? []].flat().filter((item) => !kept.some((k) => isDeepStrictEqual(k, item))),
          ...kept,
        ];
      },
    });
    return { ...options, baseConfig };
  });
}

// A main stands for its folder, unless it lies directly in the source folder.
function claimsOf({ options: { source, tests, mains, extensions } }: Neutrino): string[] {
  const ofMains = Object.values(mains).flatMap(({ entry }) =>
    [entry, ...extensions.map((extension) => `${entry}.${extension}`)]
      .filter((path) => existsSync(path))
      .flatMap((path) =>
        dirname(path) !== source && contains(source, path) ? [path, dirname(path)] : [path],
      ),
  );
  return [source, tests, ...ofMains];
}

/** The files and folders that other targets claim as their source, tests or mains, and this one does not. */
export function foreignPaths(neutrino: Neutrino): string[] {
  const others = neutrino.targets.filter((target) => target !== neutrino).flatMap(claimsOf);
  const own = others.length > 0 ? claimsOf(neutrino) : [];
  const foreign = [...new Set(others)].filter((path) => !own.some((ours) => contains(path, ours)));
  return foreign.filter(
    (path) => !foreign.some((outer) => outer !== path && contains(outer, path)),
  );
}
