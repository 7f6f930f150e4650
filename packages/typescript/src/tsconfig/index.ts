import { foreignPaths } from '@neutrino-kit/base';
import { deepClone } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { contains } from '@neutrino-kit/core/files';
import { join } from 'node:path';
import type { CompilerOptions, Tsconfig } from '../options';
import { decoratorOptions, jsxOptions, libOf, moduleOptions, typesOf } from './derive';
import { inheritedOptions } from './inherited';
import { dirOfPackage, fromRoot, OWN_PACKAGE, shipped } from './locate';
import { pathsOf } from './paths';

export const union = (...lists: (readonly string[] | undefined)[]): string[] => [
  ...new Set(lists.flatMap((list) => list ?? [])),
];

// tsc takes a name with a dot in it for a file's.
const folder = (route: string): string => (/\.[^/.]+$/.test(route) ? `${route}/**/*` : route);

function defaultsFor(neutrino: Neutrino, theirs: CompilerOptions): CompilerOptions {
  return {
    target: 'esnext',
    ...moduleOptions(theirs),
    lib: libOf(neutrino),
    ...jsxOptions(neutrino, theirs),
    ...decoratorOptions(neutrino),
    strict: true,
    isolatedModules: true,
    esModuleInterop: true,
    resolveJsonModule: true,
    allowJs: true,
    skipLibCheck: true,
  };
}

/** The tsconfig of one target, with its paths relative to the root. */
export function tsconfigOf(neutrino: Neutrino, user: Tsconfig, assetTypes: boolean): Tsconfig {
  const { root, source, tests, output, mains, extensions } = neutrino.options;
  const { compilerOptions: given = {}, files, include, exclude, ...rest } = deepClone(user);
  const inherited = inheritedOptions(user, root);
  const theirs = { ...inherited, ...given };
  const defaults = Object.entries(defaultsFor(neutrino, theirs)).filter(
    ([name]) => !(name in inherited),
  );

  // `types` is the stable spelling, but it finds only the project's own dependencies.
  const declarations = assetTypes ? ['assets', ...(extensions.includes('vue') ? ['vue'] : [])] : [];
  const byName = dirOfPackage(neutrino, OWN_PACKAGE) !== undefined && !theirs.typeRoots;
  const types = union(
    typesOf(neutrino),
    byName ? declarations.map((name) => `${OWN_PACKAGE}/${name}`) : [],
    inherited.types,
    given.types,
  );
  const allFiles = union(
    byName ? [] : declarations.map((name) => fromRoot(root, shipped(neutrino, name))),
    files,
  );
  const paths = { ...pathsOf(neutrino), ...given.paths };

  const outside = Object.values(mains).flatMap(({ entry }) =>
    contains(source, entry)
      ? []
      : /\.[cm]?[jt]sx?$/.test(entry)
        ? entry
        : [`${entry}.*`, join(entry, 'index.*')],
  );
  const skipped = [output, ...foreignPaths(neutrino)].filter(
    (path) => !contains(path, source) && [source, tests].some((dir) => contains(dir, path)),
  );
  const excluded = union(
    skipped.map((path) => fromRoot(root, path)),
    exclude,
  );
  return {
    ...rest,
    compilerOptions: {
      ...Object.fromEntries(defaults),
      noEmit: true,
      ...given,
      types,
      ...(Object.keys(paths).length > 0 && { paths }),
    },
    ...(allFiles.length > 0 && { files: allFiles }),
    include: union(
      [source, tests].map((dir) => folder(fromRoot(root, dir))),
      outside.map((path) => fromRoot(root, path)),
      include,
    ),
    ...(excluded.length > 0 && { exclude: excluded }),
  };
}
