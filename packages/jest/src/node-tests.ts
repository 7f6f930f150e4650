// What any runner needs to test a project in Node. The Mocha preset uses it too.
import { exposedEnv } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';
import { media, style } from '@neutrino-kit/core/extensions';

export { packSettings } from './settings';

/** The path of a module that the runner loads. */
export const runtimeFile = (name: string): string => require.resolve(`./runtime/${name}`);

/** The extensions of assets, and the module that stands in for each kind. */
export function stubsOf({ options: { extensions } }: Neutrino): [string[], string][] {
  const assets = (list: readonly string[]): string[] => list.filter((extension) => !extensions.includes(extension));
  return [
    [assets(media), runtimeFile('file-stub')],
    [assets(style), runtimeFile('style-stub')],
  ];
}

/** The exposed variables that tests would not inherit from the process. */
export const missingEnv = (neutrino: Neutrino): Record<string, unknown> =>
  Object.fromEntries(Object.entries(exposedEnv(neutrino)).filter(([name, value]) => value !== undefined && process.env[name] === undefined));
