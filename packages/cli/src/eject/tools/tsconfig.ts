import { packageDir } from '@neutrino-kit/core/packages';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isKitFile, KIT_SCOPE, posix } from '../../tree/packages';
import type { Writer } from '../writer';

interface Tsconfig {
  compilerOptions?: { types?: string[]; paths?: Record<string, string[]> };
  files?: string[];
}

/** The tsconfig of the folder `dir`, with copies in place of the kit's declaration files. */
export function portableTsconfig(tsconfig: Tsconfig, dir: string, writer: Writer): Tsconfig {
  function moved(path: string): string {
    const file = existsSync(resolve(dir, path)) ? realpathSync(resolve(dir, path)) : undefined;
    if (!file || !isKitFile(file)) return path;
    return `./${posix(relative(dir, join(writer.root, writer.needs.addRuntime(file))))}`;
  }
  const { compilerOptions: options = {}, files = [] } = tsconfig;
  const { types = [], paths } = options;
  const isOurs = (name: string): boolean => name.startsWith(KIT_SCOPE);
  // Only tsc can resolve these names, and each is that of a runtime file.
  const shipped = types
    .filter(isOurs)
    .map((name) =>
      join(packageDir(dir, dirname(name)) ?? '', 'dist', 'runtime', `${basename(name)}.d.ts`),
    );
  const listed = [...shipped, ...files].map(moved);
  return {
    ...tsconfig,
    compilerOptions: {
      ...options,
      ...(options.types && { types: types.filter((name) => !isOurs(name)) }),
      ...(paths && {
        paths: Object.fromEntries(
          Object.entries(paths).map(([pattern, targets]) => [pattern, targets.map(moved)]),
        ),
      }),
    },
    ...(listed.length > 0 && { files: listed }),
  };
}
