import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { openProject, type CommonOptions } from '../project';
import { requireTool } from '../require-tool';
import { print, printJson, shortPath } from '../terminal/output';

export interface TsconfigOptions extends CommonOptions {
  check?: boolean;
  force?: boolean;
}

interface Writer {
  writeTsconfig(
    root: string,
    tsconfig: unknown,
    options: TsconfigOptions,
  ): { file: string; status: 'written' | 'unchanged' | 'stale' };
}

/** `neutrino tsconfig` */
export async function tsconfig(options: TsconfigOptions): Promise<number> {
  // Not NODE_ENV, so that the file is the same on every machine.
  const project = await openProject(options, 'production');
  const content = project.output('tsconfig');
  const { root } = (
    project.targets.find(({ outputHandlers }) => outputHandlers.has('tsconfig')) as Neutrino
  ).options;
  const { writeTsconfig } = requireTool<Writer>(
    root,
    'neutrino tsconfig',
    '@neutrino-kit/typescript/write',
  );
  const { check, force, target } = options;
  const { file, status } = writeTsconfig(root, content, { check, force, target });

  if (options.json) printJson({ file, status });
  else if (status === 'stale')
    throw new ConfigurationError(`${shortPath(file)} is out of date. Run: neutrino tsconfig`);
  else
    print(status === 'written' ? `Wrote ${shortPath(file)}.` : `${shortPath(file)} is up to date.`);
  return status === 'stale' ? 1 : 0;
}
