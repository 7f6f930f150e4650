import type { Neutrino } from '@neutrino-kit/core';
import { packageDir } from '@neutrino-kit/core/packages';
import { isAbsolute, join, relative, sep } from 'node:path';

export const OWN_PACKAGE = '@neutrino-kit/typescript';

/** A path as tsconfig.json in `root` writes it in `include` and `files`. */
export const fromRoot = (root: string, path: string): string =>
  relative(root, path).split(sep).join('/') || '.';

/** A path as it must be written in `paths`. */
export function dotted(root: string, path: string): string {
  const route = fromRoot(root, path);
  return /^\.\.?(\/|$)/.test(route) || isAbsolute(route) ? route : `./${route}`;
}

/** A package's folder; where it will be, if package.json lists it and it is not installed yet. */
export function dirOfPackage(neutrino: Neutrino, name: string): string | undefined {
  const { root } = neutrino.options;
  return (
    packageDir(root, name) ??
    (neutrino.getDependencyVersion(name) === false ? undefined : join(root, 'node_modules', name))
  );
}

/** One of the declaration files that this package ships, by the project's link to it if there is one. */
export const shipped = (neutrino: Neutrino, name: string): string =>
  join(
    dirOfPackage(neutrino, OWN_PACKAGE) ?? join(__dirname, '../..'),
    'dist',
    'runtime',
    `${name}.d.ts`,
  );
