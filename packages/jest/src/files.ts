import type { Neutrino } from '@neutrino-kit/core';
import { relative } from 'node:path';
import type { JestOptions } from './options';
import { extensionPattern, folderGlob, pathPattern, SLASH } from './patterns';

// Jest has no <rootDir> in testRegex, and the config holds no more absolute paths than it must.
function testFolder({ options: { root, tests } }: Neutrino): string {
  const path = relative(root, tests).replace(/^(\.\.([\\/]|$))+/, '');
  return path ? `${SLASH}${pathPattern(path)}${SLASH}` : SLASH;
}

function testRegex(neutrino: Neutrino): string {
  const folder = testFolder(neutrino);
  // With `test` and `server/test`, the pattern of the first fits the tests of both targets.
  const others = neutrino.targets
    .map(testFolder)
    .filter((other) => other !== folder && other.includes(folder));
  const start = others.length > 0 ? `^(?!.*(?:${others.join('|')})).*` : '';
  return `${start}${folder}.*[._](test|spec)${extensionPattern(neutrino.options.extensions)}$`;
}

/** The files whose coverage is reported, as globs from `rootDir`. */
export function coveredFiles(
  { options: { source, extensions } }: Neutrino,
  rootDir: string,
  given: readonly string[] = [],
): string[] {
  if (given.some((glob) => !glob.startsWith('!'))) return [...given];
  const glob = `${folderGlob(rootDir, source)}**/*.${extensions.length > 1 ? `{${extensions.join(',')}}` : extensions[0]}`;
  return [glob, ...(extensions.includes('ts') ? ['!**/*.d.{ts,mts,cts}'] : []), ...given];
}

/** The option that says which files are tests. Jest refuses `testRegex` beside `testMatch`. */
export const testOptions = (
  neutrino: Neutrino,
  { testMatch, testRegex: given }: JestOptions,
): JestOptions => (testMatch || given ? {} : { testRegex: testRegex(neutrino) });
