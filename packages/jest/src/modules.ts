import { aliasesOf } from '@neutrino-kit/base';
import { emptyModule, stubsOf } from '@neutrino-kit/base/node-tests';
import type { Neutrino } from '@neutrino-kit/core';
import { escapeRegExp } from '@neutrino-kit/core/files';
import { aliasMappings } from './aliases';
import type { JestOptions } from './options';
import { extensionPattern } from './patterns';

/** The user's entries, then those of ours whose key the user has not taken. */
export const userFirst = <T>(
  ours: Record<string, T>,
  theirs: Record<string, T> = {},
): Record<string, T> => ({ ...theirs, ...ours, ...theirs });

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
  const aliases = aliasMappings(
    aliasesOf(neutrino),
    neutrino.config.resolve.toConfig().extensionAlias ?? {},
    emptyModule(),
  );
  return userFirst({ ...Object.fromEntries(stubs), ...aliases }, options.moduleNameMapper);
}

/** The options that make Jest find modules where the build does. */
export function moduleOptions(neutrino: Neutrino, options: JestOptions): JestOptions {
  const { modules, extensions } = neutrino.config.resolve;
  const listed = (values: string[], defaults: string[]): string[] =>
    (values.length > 0 ? values : ['...']).flatMap((value) => (value === '...' ? defaults : value));
  const found = listed(extensions.values(), [...neutrino.options.extensions, 'json', 'node']).map(
    (extension) => extension.replace(/^\./, ''),
  );
  return {
    moduleDirectories: [
      ...new Set([
        ...(options.moduleDirectories ?? []),
        ...listed(modules.values(), ['node_modules']),
      ]),
    ],
    // Jest insists on js.
    moduleFileExtensions: [
      ...new Set([...(options.moduleFileExtensions ?? []), ...found, 'js']),
    ].filter((extension) => extension && extension !== '*'),
    moduleNameMapper: moduleNameMapper(neutrino, options),
  };
}
