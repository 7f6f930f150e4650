import { configInputs, envFiles, findBrowserslist } from '@neutrino-kit/base';
import { Neutrino } from '@neutrino-kit/core';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const INTERVAL = 200;

/** The files that a target's configuration is made from. Some need not exist yet. */
export function configFiles(neutrino: Neutrino): string[] {
  const beside = ['package.json', '.browserslistrc'].map((name) =>
    join(neutrino.options.root, name),
  );
  const browsers = findBrowserslist(neutrino)?.file;
  return [
    ...configInputs(neutrino).files,
    ...envFiles(neutrino),
    ...beside,
    ...(browsers ? [browsers] : []),
  ];
}

/** The files that a config which does not load may import. */
export function filesOfBrokenConfig(file: string): string[] {
  try {
    return configInputs(new Neutrino({}, { file })).files;
  } catch {
    return [file];
  }
}

/**
 * Calls `changed` once, when a file differs from how it was at the time `since`. Polling a few
 * files is cheap, and sees editors' renames, new files and network drives alike.
 */
export function watchFiles(
  files: readonly string[],
  since: number,
  changed: (file: string) => void,
): () => void {
  const timeOf = (file: string): number | undefined =>
    statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const times = new Map(files.map((file) => [file, timeOf(file)]));
  // A time in the future comes from a wrong clock, not from an edit.
  const now = Date.now() + 1;
  const timer = setInterval(() => {
    const [file] =
      [...times].find(
        ([name, time]) => timeOf(name) !== time || (time && time > since && time <= now),
      ) ?? [];
    if (file === undefined) return;
    clearInterval(timer);
    changed(file);
  }, INTERVAL);
  return () => clearInterval(timer);
}
