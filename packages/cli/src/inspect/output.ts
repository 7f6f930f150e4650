import type { Project } from '@neutrino-kit/core';
import { defaultMode, openProject, type CommonOptions } from '../project';
import { describe } from '../tree/describe';
import type { Tree } from '../tree/tree';

/** An adapter's result as data; without an adapter, the settled chain. */
export function outputOf(project: Project, adapter: string | undefined): unknown {
  if (adapter === undefined || adapter === 'inspect') {
    const chains = project.targets.map(({ config }) => config.toConfig());
    return chains.length > 1 ? chains : chains[0];
  }
  const result = project.output(adapter);
  if (adapter !== 'karma' || typeof result !== 'function') return result;
  // Karma's configuration is a function that sets values on Karma's own object.
  const values = {};
  result({ set: (more: object) => Object.assign(values, more) });
  return values;
}

/** A task for `isolated`. */
export async function treeOfOutput({
  adapter,
  ...options
}: CommonOptions & { adapter?: string }): Promise<Tree> {
  return describe(outputOf(await openProject(options, defaultMode(adapter)), adapter));
}
