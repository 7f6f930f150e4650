import { compiledExtensions } from '@neutrino-kit/base/node-tests';
import type { Neutrino } from '@neutrino-kit/core';
import { contains } from '@neutrino-kit/core/files';
import { existsSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import type { JestOptions } from './options';
import { extensionPattern, folderGlob, pathPattern, SLASH } from './patterns';

// Jest has no <rootDir> in testRegex, and the config holds no more absolute paths than it must.
function testFolder({ options: { root, tests } }: Neutrino): string {
  const path = relative(root, tests).replace(/^(\.\.([\\/]|$))+/, '');
  return path ? `${SLASH}${pathPattern(path)}${SLASH}` : SLASH;
}

// Folders above the project may be named like the tests' folder too.
function belowRoot({ options: { root, tests } }: Neutrino, folder: string): string {
  const real = existsSync(root) ? realpathSync(root) : root;
  const ambiguous =
    folder !== SLASH && contains(root, tests) && new RegExp(folder).test(`${real}/`);
  return ambiguous ? `${pathPattern(real)}(?:${SLASH}.*)?${folder}` : folder;
}

function testRegex(neutrino: Neutrino): string {
  const folder = testFolder(neutrino);
  // With `test` and `server/test`, the pattern of the first fits the tests of both targets.
  const others = neutrino.targets
    .map(testFolder)
    .filter((other) => other !== folder && other.includes(folder));
  const start = others.length > 0 ? `^(?!.*(?:${others.join('|')})).*` : '';
  return `${start}${belowRoot(neutrino, folder)}.*[._](test|spec)${extensionPattern(compiledExtensions(neutrino))}$`;
}

/** The files whose coverage is reported, as globs from `rootDir`. */
export function coveredFiles(
  neutrino: Neutrino,
  rootDir: string,
  given: readonly string[] = [],
): string[] {
  if (given.some((glob) => !glob.startsWith('!'))) return [...given];
  const extensions = compiledExtensions(neutrino);
  const glob = `${folderGlob(rootDir, neutrino.options.source)}**/*.${extensions.length > 1 ? `{${extensions.join(',')}}` : extensions[0]}`;
  return [glob, ...(extensions.includes('ts') ? ['!**/*.d.{ts,mts,cts}'] : []), ...given];
}

/** The options that say which files are tests. */
export function testOptions(
  neutrino: Neutrino,
  rootDir: string,
  options: JestOptions,
): JestOptions {
  const { source, tests } = neutrino.options;
  const outside = [...new Set([source, tests])].filter(
    (folder) => !contains(rootDir, folder) && existsSync(folder),
  );
  return {
    ...(outside.length > 0 && !options.roots && { roots: [rootDir, ...outside] }),
    // Jest refuses testRegex beside testMatch.
    ...(!options.testMatch && !options.testRegex && { testRegex: testRegex(neutrino) }),
  };
}
