import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';

/** The parts of a tsconfig that hold paths. */
export interface Project {
  extends?: string | string[];
  files?: string[];
  include?: string[];
  compilerOptions?: { paths?: Record<string, string[]>; [option: string]: unknown };
}

/** What tsc wrote for one source file. */
export interface Emitted {
  text: string;
  map?: { sources: string[]; file: string };
}

/** A path with forward slashes. */
export const slashed = (path: string): string => path.split(sep).join('/');

function projectFor(
  root: string,
  source: string,
  entries: string[],
  tsconfig: Project,
  outDir: string,
  version: string,
): object {
  const absolute = (paths: unknown): string[] | undefined =>
    (paths as string[] | undefined)?.map((path) => slashed(resolve(root, path)));
  const {
    paths = {},
    typeRoots,
    rootDirs,
    declarationMap = true,
    ...options
  } = tsconfig.compilerOptions ?? {};
  const [major, minor] = version.split('.').map(Number);
  return {
    extends:
      tsconfig.extends &&
      [tsconfig.extends]
        .flat()
        .map((name) => (name.startsWith('.') ? slashed(resolve(root, name)) : name)),
    files: absolute([
      ...entries,
      ...(tsconfig.files ?? []).filter((file) => file.endsWith('.d.ts')),
    ]),
    // Ambient declarations; whatever else counts is imported by a main.
    include: absolute(
      [source, ...(tsconfig.include ?? [])].flatMap((pattern) =>
        pattern.endsWith('.d.ts')
          ? pattern
          : /\.[cm]?[jt]sx?$/.test(pattern)
            ? []
            : `${pattern.replace(/(\/\*\*)?\/\*$/, '')}/**/*.d.ts`,
      ),
    ),
    exclude: [],
    compilerOptions: {
      ...options,
      paths: Object.fromEntries(
        Object.entries(paths).map(([name, targets]) => [name, absolute(targets)]),
      ),
      typeRoots: absolute(typeRoots),
      rootDirs: absolute(rootDirs),
      declaration: true,
      declarationMap,
      emitDeclarationOnly: true,
      noEmit: false,
      noEmitOnError: false,
      composite: false,
      incremental: false,
      // From the top of the disk, so that each output tells its source, wherever that is.
      rootDir: slashed(parse(source).root),
      outDir: slashed(outDir),
      declarationDir: slashed(outDir),
      ...((major > 5 || minor >= 6) && { noCheck: true }),
    },
  };
}

/** Runs the project's tsc, and gives the declarations by the path that they would have beside their source. */
export async function emitDeclarations(
  root: string,
  source: string,
  entries: string[],
  tsconfig: Project,
): Promise<Map<string, Emitted>> {
  const manifest = createRequire(join(root, 'index.js')).resolve('typescript/package.json');
  const { bin, version } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as {
    bin: Record<string, string>;
    version: string;
  };
  // Under the project, so that tsc finds the same `types`.
  const cache = join(root, 'node_modules', '.cache', 'declarations');
  fs.mkdirSync(cache, { recursive: true });
  const dir = fs.mkdtempSync(cache + sep);
  const [project, outDir] = [join(dir, 'tsconfig.json'), join(dir, 'out')];
  try {
    fs.writeFileSync(
      project,
      JSON.stringify(projectFor(root, source, entries, tsconfig, outDir, version)),
    );
    const args = [
      join(dirname(manifest), bin.tsc ?? Object.values(bin)[0]),
      '--project',
      project,
      '--pretty',
      'false',
    ];
    await new Promise<void>((done, fail) => {
      execFile(
        process.execPath,
        args,
        { cwd: root, maxBuffer: Infinity },
        (error, stdout, stderr) =>
          error
            ? fail(
                new Error(
                  `tsc could not emit the declarations:\n${stdout + stderr || error.message}`,
                ),
              )
            : done(),
      );
    });
    const files = fs
      .readdirSync(outDir, { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.d\.[cm]?ts$/.test(file));
    return new Map(
      files.sort().map((name) => {
        const file = join(outDir, name);
        const map = fs.existsSync(`${file}.map`)
          ? (JSON.parse(fs.readFileSync(`${file}.map`, 'utf8')) as Emitted['map'])
          : undefined;
        if (map) map.sources = map.sources.map((path) => resolve(dirname(file), path));
        return [
          resolve(parse(source).root, relative(outDir, file)),
          { text: fs.readFileSync(file, 'utf8'), map },
        ];
      }),
    );
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
