import { ConfigurationError } from '@neutrino-kit/core';
import { isFile } from '@neutrino-kit/core/files';
import { resolve } from 'node:path';
import { explainFile, fileAsJson, formatFile } from '../explain/file';
import { explainSetting, formatSetting, settingAsJson } from '../explain/setting';
import { buildableTargets, openProject, type CommonOptions } from '../project';
import { print, printJson } from '../terminal/output';

function show<T>(
  explanations: T[],
  { json }: CommonOptions,
  asJson: (item: T) => unknown,
  format: (item: T) => string,
): number {
  if (json) printJson(explanations.map(asJson));
  else print(explanations.map(format).join('\n\n'));
  return 0;
}

/** `neutrino explain` */
export async function explain(options: CommonOptions, subject: string): Promise<number> {
  const name = [subject, subject.replace(/[?#].*/, '')].find(isFile);
  if (name !== undefined) {
    const targets = buildableTargets(await openProject(options));
    const explanations = targets.map((neutrino) =>
      explainFile(neutrino, resolve(name), subject.slice(name.length)),
    );
    return show(explanations, options, fileAsJson, formatFile);
  }
  // A path has a slash only after a dot, as in resolve.alias.react-dom/test-utils.
  if (/^\.*[^.[(]*[\\/]/.test(subject))
    throw new ConfigurationError(`${resolve(subject)} is not a file. Check its path.`);
  return show(await explainSetting(options, subject), options, settingAsJson, formatSetting);
}
