import type { Neutrino } from '@neutrino-kit/core';
import { bundlerOf, createJob, isServed } from '../../bundler/bundlers';
import type { Markers } from '../../tree/describe';
import { isKitFile } from '../../tree/packages';
import type { Writer } from '../writer';
import type { Configs, Stem } from './tool';
import { portableTsconfig } from './tsconfig';

// These work from the config file and its imports, which an ejected project no longer has.
const LEFT_OUT = [
  ['cache', 'finish'],
  ['inputs', 'check'],
  // It holds only for the source files of the moment.
  ['probing', 'optimise'],
  // Not worth a file that the project would have to keep.
  ['sync-reads', 'optimise'],
] as const;

/** Each bundler's config for the mode that the targets were loaded in. */
export function bundlerConfigs(targets: readonly Neutrino[], writer: Writer): Configs {
  const configs: Configs = {};
  for (const bundler of new Set(targets.map(bundlerOf))) {
    const jobs = targets
      .filter((neutrino) => bundlerOf(neutrino) === bundler)
      .map((neutrino) => {
        for (const [name, stage] of LEFT_OUT) neutrino.translate(name, stage, () => undefined);
        return createJob(neutrino);
      });
    const served = jobs[0].neutrino.mode === 'development' && jobs.some(isServed);
    for (const part of ['core', 'cli', ...(served ? (['server'] as const) : [])] as const)
      writer.needs.addTool(writer.root, bundler[part], bundler.majors[part]);

    const values = jobs.map(({ config }) => config);
    configs[`${bundler.adapter}.config` as Stem] = writer.write(
      values.length > 1 ? values : values[0],
      (value, { parents, describe }) => {
        const { __pluginPath: path } = Object(parents.at(-1)) as Markers;
        if (!path || !isKitFile(path) || !('tsconfig' in value)) return undefined;
        const tsconfig = portableTsconfig(value.tsconfig as object, value.root as string, writer);
        return describe({ ...value, tsconfig });
      },
    );
  }
  return configs;
}
