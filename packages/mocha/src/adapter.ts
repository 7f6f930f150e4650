import { compiledExtensions } from '@neutrino-kit/base/node-tests';
import { deepClone } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { contains } from '@neutrino-kit/core/files';
import { requirePackages } from '@neutrino-kit/core/packages';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hookOptions } from './hook-options';
import type { MochaOptions } from './index';

function hookUrl(neutrino: Neutrino): string {
  // Mocha splits a `require` at commas.
  const file = pathToFileURL(require.resolve('./runtime/register.mjs')).href.replaceAll(',', '%2C');
  return `${file}?${encodeURIComponent(JSON.stringify(hookOptions(neutrino)))}`;
}

// Mocha reads a spec from the working directory, and may take an absolute one for a glob or a list.
function specOption(
  { options: { source, tests } }: Neutrino,
  extensions: readonly string[],
): MochaOptions {
  const folder = relative(process.cwd(), tests) || '.';
  // Beside the sources, not every file is a test.
  if (contains(tests, source))
    return {
      spec: [join(folder, '**', `*[._]@(test|spec).@(${extensions.join('|')})`)],
      ignore: ['**/node_modules/**'],
    };
  // Mocha adds `spec` to the files on its command line, so its own default serves where it can.
  return folder === 'test' ? {} : { spec: [folder] };
}

/** Mocha's configuration for one target. */
export function mochaConfig(neutrino: Neutrino, options: MochaOptions): MochaOptions {
  requirePackages(neutrino.options.root, 'mocha()', ['mocha']);
  const extension = compiledExtensions(neutrino).filter((name) => name !== 'vue');
  return {
    recursive: true,
    extension,
    ...specOption(neutrino, extension),
    ...deepClone(options),
    require: [hookUrl(neutrino), ...[options.require ?? []].flat()],
  };
}
