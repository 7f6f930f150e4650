import type Config from '@neutrino-kit/chain';
import { ConfigurationError, type Neutrino, type Translation } from '@neutrino-kit/core';
import { contains } from '@neutrino-kit/core/files';
import { existsSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** A path with its links followed, as far as it exists. */
export function realPath(path: string, hops = 0): string {
  if (existsSync(path)) return realpathSync.native(path);
  if (dirname(path) === path) return path;
  const here = join(realPath(dirname(path), hops), basename(path));
  try {
    return hops > 40 ? here : realPath(resolve(dirname(here), readlinkSync(here)), hops + 1);
  } catch {
    return here;
  }
}

/** The folder that a chain builds into. */
export const outputOf = (config: Config, neutrino: Neutrino): string =>
  resolve(neutrino.options.root, (config.output.get('path') as string | undefined) ?? 'dist');

function linksIn(dir: string): string[] {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const path = join(dir, entry.name);
    return entry.isSymbolicLink() ? [path] : entry.isDirectory() ? linksIn(path) : [];
  });
}

function refuse(config: Config, neutrino: Neutrino, problem: string): never {
  const output = outputOf(config, neutrino);
  const option = output === neutrino.options.output ? 'options.output' : 'output.path';
  throw new ConfigurationError(
    `${option} (${output}) ${problem}, so a build could delete or overwrite your files. Choose a folder of its own, such as 'build'.`,
  );
}

/** Throws if the output folder is or holds `path`, which is one of the build's inputs. */
export function assertOutsideOutput(
  config: Config,
  neutrino: Neutrino,
  label: string,
  path: string,
): void {
  const output = realPath(outputOf(config, neutrino));
  const real = realPath(path);
  if (contains(output, real) || contains(outputOf(config, neutrino), path)) {
    refuse(config, neutrino, `${output === real ? 'is' : 'holds'} ${label} (${path})`);
  }
}

function inputsOf({ options, file, name }: Neutrino): [label: string, path: string][] {
  const of = name ? ` of target "${name}"` : '';
  return [
    [`options.root${of}`, options.root],
    [`options.source${of}`, options.source],
    [`options.tests${of}`, options.tests],
    ...Object.entries(options.mains).map(([main, { entry }]): [string, string] => [
      `the main "${main}"${of}`,
      entry,
    ]),
    ['the config', file ?? options.root],
    ['the installed packages', join(options.root, 'node_modules')],
    ['the repository', join(options.root, '.git')],
  ];
}

/** Refuses an output folder that is, holds, lies in or links to what the user wrote. */
export const guardOutput: Translation = (config, { neutrino }) => {
  const output = realPath(outputOf(config, neutrino));
  const inputs = neutrino.targets.flatMap(inputsOf);
  for (const [label, path] of inputs) assertOutsideOutput(config, neutrino, label, path);

  // Where `source` is the root itself, every output lies in it.
  const folders = neutrino.targets
    .flatMap(({ options }) => [
      ['options.source', options.source, options.root],
      ['options.tests', options.tests, options.root],
    ])
    .filter(([, path, root]) => !contains(realPath(path), realPath(root)));
  const holder = (path: string) => folders.find(([, folder]) => contains(realPath(folder), path));
  if (holder(output)) refuse(config, neutrino, `lies in ${holder(output)?.[0]}`);

  for (const link of linksIn(output)) {
    const real = realPath(link);
    const [label] = inputs.find(([, path]) => contains(real, realPath(path))) ?? holder(real) ?? [];
    if (label) refuse(config, neutrino, `holds ${link}, which links to ${label}`);
  }
};
