import { ConfigurationError, findConfig } from '@neutrino-kit/core';
import { structuredPatch } from 'diff';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { planMigration } from '../migrate';
import type { Change } from '../migrate/plan';
import { paint, plural, print } from '../terminal/output';

export interface MigrateOptions {
  /** The folder to start from. @default the working directory */
  cwd?: string;
  /** The config file. @default the nearest .neutrinorc.* */
  config?: string;
  /** Print the changes as a diff, and write nothing. @default false */
  dryRun?: boolean;
}

const COLOURS = { '+': 'green', '-': 'red' } as const;

function printDiff({ name, before, after }: Change): void {
  print(paint('bold', `--- ${before === undefined ? '/dev/null' : `a/${name}`}`));
  print(paint('bold', `+++ ${after === undefined ? '/dev/null' : `b/${name}`}`));
  const { hunks } = structuredPatch(name, name, before ?? '', after ?? '', '', '', { context: 3 });
  for (const { oldStart, oldLines, newStart, newLines, lines } of hunks) {
    const range = (start: number, count: number): string => `${count ? start : start - 1},${count}`;
    print(paint('cyan', `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`));
    for (const line of lines) {
      const colour = COLOURS[line[0] as '+' | '-'];
      print(colour ? paint(colour, line) : line);
    }
  }
}

/** `neutrino migrate` */
export async function migrate({ cwd = '.', config, dryRun }: MigrateOptions = {}): Promise<number> {
  const file = config ? resolve(cwd, config) : findConfig(undefined, resolve(cwd));
  if (!existsSync(file))
    throw new ConfigurationError(`The config file ${file} does not exist. Check its path.`);
  const plan = planMigration(file);
  const { changes, todo } = plan;

  if (changes.length === 0) print('Nothing to change.');
  else if (dryRun) {
    changes.forEach(printDiff);
    print(`\n${plural(changes.length, 'file')} would change. Nothing was written.`);
  } else {
    plan.commit();
    for (const { name, before, after } of changes)
      print(
        `${before === undefined ? 'Created' : after === undefined ? 'Removed' : 'Changed'} ${name}`,
      );
  }
  if (todo.length > 0)
    print(`\n${paint('bold', 'Left to do:')}\n${todo.map((item) => `- ${item}`).join('\n')}`);
  return 0;
}
