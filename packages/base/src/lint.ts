import { deepMerge } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { isDeepStrictEqual } from 'node:util';
import { IDS } from './ids';

interface LintOptions {
  useEslintrc?: boolean;
  baseConfig?: Record<string, unknown>;
}

const LISTS = ['extends', 'overrides', 'plugins'];

/**
 * Adds an eslintrc fragment under the lint preset's `baseConfig`, if there is a lint preset.
 * What is there already wins: the fragment's `extends`, `overrides` and `plugins` go first.
 */
export function contributeLint(neutrino: Neutrino, fragment: Record<string, unknown>): void {
  neutrino.contribute<LintOptions>(IDS.lintRule, IDS.eslintUse, (options) => {
    if (options.useEslintrc) return options;
    const baseConfig = deepMerge(fragment, options.baseConfig ?? {}, {
      arrays: 'replace',
      customize(ours, theirs, path) {
        if (path.length !== 1 || !LISTS.includes(path[0])) return undefined;
        const kept = [theirs ?? []].flat();
        return [...[ours ?? []].flat().filter((item) => !kept.some((k) => isDeepStrictEqual(k, item))), ...kept];
      },
    });
    return { ...options, baseConfig };
  });
}
