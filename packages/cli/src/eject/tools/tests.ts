import { settingsOf } from '@neutrino-kit/base/node-tests';
import type { Project } from '@neutrino-kit/core';
import { join } from 'node:path';
import type { Writer } from '../writer';
import { without, type Configs } from './tool';

const STEMS = { jest: 'jest.config', mocha: '.mocharc' } as const;

/** Jest's or Mocha's config. */
export function testConfigs(
  project: Project,
  runner: keyof typeof STEMS,
  writer: Writer,
  extension: string,
): Configs {
  let needsCompiler = false;
  const config = writer.write(project.output(runner), (value, { describe }) => {
    if (!('settings' in value && 'reload' in value)) return undefined;
    const { target = '' } = (value.reload as { origin: { target?: string } }).origin;
    // The compiler's options hold a function, which reaches the workers only through a file.
    needsCompiler = true;
    const module = join(writer.root, `test-compiler${extension}`);
    const rest = without(value, 'settings', 'versions');
    return describe({ ...rest, reload: { module, origin: target }, inputs: [module] });
  });
  if (!needsCompiler) return { [STEMS[runner]]: config };
  const settings = project.targets.map((neutrino) => [neutrino.name ?? '', settingsOf(neutrino)]);
  return { [STEMS[runner]]: config, 'test-compiler': writer.write(Object.fromEntries(settings)) };
}
