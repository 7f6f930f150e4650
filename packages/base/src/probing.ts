import type Config from '@neutrino-kit/chain';
import type { Rule } from '@neutrino-kit/chain';
import type { Translation } from '@neutrino-kit/core';
import { escapeRegExp } from '@neutrino-kit/core/files';
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { matchesCondition } from './chain';
import { IDS } from './ids';
import { realPath } from './output-guard';

const TYPESCRIPT = ['.tsx', '.ts'];
// With fewer files there is nothing to gain.
const MIN_FILES = 100;

/** How many TypeScript files a folder has; `NaN` if an import could mean one of them or another file. */
function countTypeScript(dir: string, extensions: readonly string[]): number {
  const entries = readdirSync(dir, { withFileTypes: true });
  // Some file systems ignore case.
  const names = new Set(entries.map(({ name }) => name.toLowerCase()));
  let count = 0;
  for (const entry of entries) {
    const { name } = entry;
    const own = TYPESCRIPT.find((extension) => name.endsWith(extension));
    if (entry.isSymbolicLink() || name === 'node_modules') return NaN;
    if (entry.isDirectory()) count += countTypeScript(join(dir, name), extensions);
    else if (own) {
      const stem = name.slice(0, -own.length).toLowerCase();
      if (extensions.some((other) => other !== own && names.has(stem + other))) return NaN;
      count += 1;
    }
  }
  return count;
}

const takes = (rule: Rule, file: string): boolean =>
  matchesCondition(rule.get('test'), file) &&
  (rule.include.values().length === 0 || matchesCondition(rule.include.values(), file)) &&
  (rule.has('type') ||
    !rule.uses.isEmpty() ||
    [...rule.oneOfs.values(), ...rule.rules.values()].some((inner) => takes(inner, file)));

/** Whether TypeScript outside the folders may have a loader. */
function compilesElsewhere(config: Config, compile: Rule, folders: readonly unknown[]): boolean {
  const files = TYPESCRIPT.map((extension) => `${sep}elsewhere${extension}`);
  return (
    compile.include.values().length === 0 ||
    compile.include.values().some((folder) => !folders.includes(folder)) ||
    config.module.rules
      .values()
      .some(
        (rule) =>
          rule !== compile &&
          files.some((file) =>
            rule.has('test') ? matchesCondition(rule.get('test'), file) : takes(rule, file),
          ),
      )
  );
}

/**
 * An import with no extension probes for each in turn, and TypeScript's come last: the misses are
 * up to a tenth of a build. Where that finds the same files, the source's imports try them first.
 */
export const translateProbing: Translation = (config, { neutrino }) => {
  const { source, tests } = neutrino.options;
  const rule = config.module.rules.get(IDS.compileRule);
  const extensions = config.resolve.extensions.values();
  const first = TYPESCRIPT.filter((extension) => extensions.includes(extension));
  if (!rule || first.length === 0) return;
  const isTuned =
    [config.resolve, rule.resolve].some((resolve) => resolve.restrictions.values().length > 0) ||
    rule.resolve.extensions.values().length > 0;
  const folders = [...new Set([source, tests].flatMap((dir) => [dir, realPath(dir)]))];
  if (isTuned || compilesElsewhere(config, rule, folders)) return;
  const count = [source, tests]
    .filter(existsSync)
    .reduce((sum, dir) => sum + countTypeScript(dir, extensions), 0);
  if (!(count >= MIN_FILES)) return;

  rule.resolve.extensions.merge([...new Set([...first, ...extensions])]);
  // A package may ship a.ts beside a.js.
  const within = folders.map((dir) => escapeRegExp(dir + sep)).join('|');
  rule.resolve.restrictions.add(new RegExp(`^(?:${within}|(?!.*\\.tsx?$))`));
};
