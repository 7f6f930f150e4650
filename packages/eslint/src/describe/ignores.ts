import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { ancestors, contains, readTextFile } from '@neutrino-kit/core/files';
import { basename, isAbsolute, join, resolve } from 'node:path';
import type { LintOptions } from '../options';
import { stateOf } from '../state';
import { literal } from './names';

/** Paths as ignore patterns. Those outside `root` need none. */
export const ignorePaths = (root: string, paths: readonly unknown[]): string[] =>
  paths
    .filter(
      (path): path is string =>
        typeof path === 'string' && isAbsolute(path) && path !== root && contains(root, path),
    )
    .map((path) => `/${literal(root, path, /[\\*?[\]]/g)}`);

/** A target's ignore patterns, which start at its own root, as patterns that start at `root`. */
export function rebase(root: string, { options }: Neutrino, patterns: readonly string[]): string[] {
  const [prefix] = ignorePaths(root, [options.root]);
  return patterns.map((pattern) => {
    const [, negation, path] = /^(!?)(.*)$/s.exec(pattern) as string[];
    return prefix
      ? `${negation}${prefix}/${/\/./.test(path) ? '' : '**/'}${path.replace(/^\//, '')}`
      : pattern;
  });
}

/** What tools write: dot files and folders, as eslintrc skips them, coverage, and every target's output. */
export function generated(root: string, { targets }: Neutrino): string[] {
  const outputs = targets.flatMap(({ options, config }) =>
    [options.output, config.output.get('path') as unknown].filter(
      (path) => typeof path === 'string' && !contains(path, options.source),
    ),
  );
  const dotted = targets
    .flatMap(({ options }) => [options.source, options.tests].flatMap((dir) => ancestors(dir)))
    .filter((dir) => basename(dir).startsWith('.'));
  const kept = ignorePaths(root, dotted).map((pattern) => `!${pattern}`);
  return ['.*', ...kept, '/coverage', ...ignorePaths(root, outputs)];
}

/** What the user asked to ignore. */
export function userIgnores(root: string, neutrino: Neutrino, options: LintOptions): string[] {
  if (options.ignore === false) return [];
  const file = options.ignorePath
    ? resolve(neutrino.options.root, options.ignorePath)
    : join(root, '.eslintignore');
  const text = readTextFile(file)?.text;
  if (text === undefined && options.ignorePath)
    throw new ConfigurationError(
      `eslint.ignorePath is ${file}, which does not exist. Correct the path.`,
    );
  const listed =
    text?.split(/\r?\n/) ?? ((neutrino.options.packageJson?.eslintIgnore ?? []) as string[]);
  return [
    ...listed.map((line) => line.trim()).filter((line) => line && !line.startsWith('#')),
    ...rebase(root, neutrino, [options.ignorePattern ?? []].flat()),
    ...ignorePaths(root, stateOf(neutrino).rule.exclude.values()),
  ];
}
