import { aliasesOf } from '@neutrino-kit/base';
import {
  emptyModule,
  extensionAliasOf,
  resolvedExtensions,
  stubsOf,
} from '@neutrino-kit/base/node-tests';
import type { Neutrino } from '@neutrino-kit/core';
import { escapeRegExp } from '@neutrino-kit/core/files';
import { aliasMappings } from './aliases';
import { sparingBuiltins } from './builtins';
import type { JestOptions } from './options';
import { extensionPattern } from './patterns';

/** The user's entries, then those of ours whose key the user has not taken. */
export const userFirst = <T>(
  ours: Record<string, T>,
  theirs: Record<string, T> = {},
): Record<string, T> => ({ ...theirs, ...ours, ...theirs });

/** The target's aliases, as mappings. */
export const aliasesFor = (neutrino: Neutrino): Record<string, string | string[]> =>
  aliasMappings(aliasesOf(neutrino), extensionAliasOf(neutrino), emptyModule());

function moduleNameMapper(
  neutrino: Neutrino,
  options: JestOptions,
): JestOptions['moduleNameMapper'] {
  // A mapping would keep a file from the user's transform. Those that it misses still get a stub.
  const patterns = Object.keys(options.transform ?? {});
  const isTransformed = (extension: string): boolean =>
    patterns.some(
      (pattern) =>
        new RegExp(pattern).test(`/a.${extension}`) ||
        new RegExp(`\\b${escapeRegExp(extension)}\\b`).test(pattern),
    );
  const stubs = stubsOf(neutrino).flatMap(([all, stub]) => {
    const extensions = all.filter((extension) => !isTransformed(extension));
    return extensions.length > 0 ? [[`${extensionPattern(extensions)}([?#].*)?$`, stub]] : [];
  });
  const aliases = Object.entries(aliasesFor(neutrino)).map(([pattern, targets]) => [
    sparingBuiltins(pattern),
    targets,
  ]);
  return userFirst(Object.fromEntries([...stubs, ...aliases]), options.moduleNameMapper);
}

/** The options that make Jest find modules where the build does. */
export function moduleOptions(neutrino: Neutrino, options: JestOptions): JestOptions {
  const modules = neutrino.config.resolve.modules.values();
  const folders = (modules.length > 0 ? modules : ['...']).map((folder) =>
    folder === '...' ? 'node_modules' : folder,
  );
  return {
    moduleDirectories: [...new Set([...(options.moduleDirectories ?? []), ...folders])],
    moduleFileExtensions: [
      ...new Set([...(options.moduleFileExtensions ?? []), ...resolvedExtensions(neutrino)]),
    ],
    moduleNameMapper: moduleNameMapper(neutrino, options),
  };
}
