import { ConfigurationError } from '@neutrino-kit/core';
import { writeFiles } from '@neutrino-kit/core/files';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SUPPORT } from '../eject/needs';
import { planEject, type Plan } from '../eject/plan';
import type { CommonOptions } from '../project';
import { indent, paint, plural, print, printJson, shortPath } from '../terminal/output';

export interface EjectOptions extends CommonOptions {
  force?: boolean;
  dryRun?: boolean;
}

function section(title: string, lines: readonly string[]): void {
  if (lines.length > 0) print(`${title}\n${indent(lines.join('\n'), 2)}\n`);
}

function printPlan({ root, config, files, manifest, notes, gaps }: Plan, dryRun: boolean): void {
  const names = Object.keys(files);
  const copied = names.filter((name) => name.startsWith(`${SUPPORT}/`));
  const place = (name: string): string => shortPath(join(root, name));
  const done = (past: string, future: string): string => (dryRun ? `Would ${future}` : past);
  section(`${done('Wrote', 'write')}:`, [
    ...names.filter((name) => files[name] !== null && !copied.includes(name)).map(place),
    ...(copied.length > 0 ? [`${place(SUPPORT)}/ (${plural(copied.length, 'file')})`] : []),
  ]);
  section(
    `${done('Removed', 'remove')}, as the tools would read them first:`,
    names.filter((name) => files[name] === null).map(place),
  );
  section(
    `${done('Added', 'add')} to devDependencies:`,
    Object.entries(manifest.added).map(([name, range]) => `${name}@${range}`),
  );
  section(
    `${done('Changed', 'change')} the scripts:`,
    Object.entries(manifest.scripts).map(([name, text]) => `${name}: ${text ?? '(removed)'}`),
  );
  section(paint('yellow', 'Check these:'), notes);
  section(paint('red', 'Finish these by hand:'), gaps);
  if (dryRun) return;
  const kit = manifest.kit.length > 0 ? ` and uninstall ${manifest.kit.join(' ')}` : '';
  print(
    `Install the dependencies and try the new configs. Then delete ${shortPath(config)}${kit}.`,
  );
}

/** `neutrino eject`. It fails if the files need more work, though it writes them. */
export async function eject({ force, dryRun = false, ...options }: EjectOptions): Promise<number> {
  if (options.mode)
    throw new ConfigurationError('eject writes development and production alike. Remove --mode.');
  const plan = await planEject(options);
  const { root, files, manifest, notes, gaps } = plan;
  if (Object.keys(files).length === 0 && gaps.length === 0)
    throw new ConfigurationError(`${plan.config} has nothing to eject. Add a preset to "use".`);

  const replaced = Object.entries(files).flatMap(([name, content]) => {
    const file = join(root, name);
    const isKept =
      !existsSync(file) || (content && readFileSync(file).equals(Buffer.from(content)));
    return isKept ? [] : name;
  });
  if (replaced.length > 0 && !force) {
    const message = `Ejecting replaces ${replaced.join(', ')}`;
    if (!dryRun)
      throw new ConfigurationError(`${message}, so nothing was written. Run again with --force.`);
    notes.push(`${message}, and so needs --force.`);
  }
  if (!dryRun) {
    const contents = Object.entries({ ...files, 'package.json': manifest.content });
    writeFiles(Object.fromEntries(contents.map(([name, content]) => [join(root, name), content])));
  }

  if (options.json) {
    const names = Object.keys(files);
    const [removed, written] = [true, false].map((gone) =>
      names.filter((name) => (files[name] === null) === gone),
    );
    const { added: dependencies, scripts } = manifest;
    printJson({ root, written, removed, dependencies, scripts, notes, gaps });
  } else printPlan(plan, dryRun);
  return gaps.length > 0 ? 1 : 0;
}
