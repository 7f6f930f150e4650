import { ancestors, readJson } from '@neutrino-kit/core/files';
import { packageName, resolveFrom } from '@neutrino-kit/core/packages';
import { dirname, join, relative, sep } from 'node:path';

/** An installed package. */
export interface Package {
  name: string;
  version: string;
  dir: string;
  exports?: unknown;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export const KIT_SCOPE = '@neutrino-kit/';

const found = new Map<string, Package | undefined>();

function packageAt(dir: string): Package | undefined {
  if (found.has(dir)) return found.get(dir);
  const installed = /[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/@.][^\\/]*$/.test(dir);
  // The kit's own packages may be links to a folder elsewhere.
  const linkedKit = dirname(dir) === join(__dirname, '../../..');
  const manifest =
    installed || linkedKit ? readJson<Package>(join(dir, 'package.json')) : undefined;
  const name = installed
    ? packageName(dir)
    : manifest?.name?.startsWith(KIT_SCOPE) && manifest.name;
  found.set(dir, manifest && name ? { ...manifest, name, dir } : undefined);
  return found.get(dir);
}

/** The installed package that holds a path; `undefined` for the project's own files. */
export function packageOf(path: string): Package | undefined {
  for (const dir of ancestors(path)) {
    const owner = packageAt(dir);
    if (owner) return owner;
  }
  return undefined;
}

export const isKitFile = (path: string): boolean =>
  packageOf(path)?.name.startsWith(KIT_SCOPE) ?? false;

export const posix = (path: string): string => path.split(sep).join('/');

/** The shortest request that resolves to a package's file; `undefined` if its `exports` hide the file. */
export function requestFor({ name, dir, exports }: Package, file: string): string | undefined {
  const inner = posix(relative(dir, file));
  const listed = Object.keys(Object(exports) as object).filter(
    (key) => key.startsWith('./') && !key.includes('*'),
  );
  const requests = [
    name,
    ...listed.map((key) => name + key.slice(1)),
    `${name}/${inner.replace(/\.js$/, '')}`,
    `${name}/${inner}`,
  ];
  return requests.find((request) => resolveFrom(dir, request) === file);
}

/** A path as people name it: by its package if it is installed, else from `root`. */
export function nameOfPath(root: string, path: string): string {
  const owner = packageOf(path);
  return owner ? posix(join(owner.name, relative(owner.dir, path))) : posix(relative(root, path));
}
