import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzip } from 'node:zlib';
import type { Stats } from 'webpack';

/** A file that a build wrote. */
export interface BuiltFile {
  /** Its path within the output folder. */
  name: string;
  size: number;
  /** Absent for source maps, and for formats that are compressed already. */
  gzip?: number;
}

const COMPRESSIBLE = /\.(?:[cm]?js|css|html?|json|svg|txt|xml|wasm|webmanifest|ttf|otf|eot)$/i;

/** Whether a file is one that no browser or program loads to run. */
export const isByproduct = ({ name }: BuiltFile): boolean =>
  /\.(?:map|LICENSE\.txt|d\.[cm]?ts)$/.test(name);

// One output chunk as large as the input saves a round trip to the thread pool for every 16 kB.
const gzipSize = (content: Buffer): Promise<number> =>
  new Promise((resolve, reject) =>
    gzip(content, { chunkSize: content.length + 1024 }, (error, result) =>
      error ? reject(error) : resolve(result.length),
    ),
  );

/** The folder that a build wrote to. */
export const outputOf = ({ compilation }: Stats): string =>
  compilation.getPath(compilation.compiler.outputPath, {});

/** Measures what a build wrote. It reads the stats at once, so the compiler may close meanwhile. */
export async function measureFiles(stats: Stats): Promise<BuiltFile[]> {
  const output = outputOf(stats);
  const names = stats.compilation
    .getAssets()
    .flatMap(({ name, info }) => (info.hotModuleReplacement ? [] : name.replace(/[?#].*/, '')));
  const files = await Promise.all(
    [...new Set(names)].sort().map(async (name): Promise<BuiltFile[]> => {
      const path = join(output, name);
      // A plugin may move or delete a file once it is written.
      const size = statSync(path, { throwIfNoEntry: false })?.size;
      if (size === undefined) return [];
      return [
        COMPRESSIBLE.test(name)
          ? { name, size, gzip: await gzipSize(readFileSync(path)) }
          : { name, size },
      ];
    }),
  );
  return files.flat();
}
