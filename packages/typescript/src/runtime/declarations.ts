import { join } from 'node:path';
import type { Compilation, Compiler } from 'webpack';
import { isFile, linkDeclarations } from './link';
import { emitDeclarations, type Project } from './tsc';

/** Options of `DeclarationPlugin`. */
export interface DeclarationOptions {
  root: string;
  source: string;
  /** Each main's path, by name; it may lack its extension, or be a folder. */
  entries: Record<string, string>;
  /** Its paths start at `root`. */
  tsconfig: Project;
}

const NAME = 'DeclarationPlugin';
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.mjs', '.jsx', '.js'];

const scriptOf = (entry: string): string | undefined =>
  [
    ...(EXTENSIONS.some((ending) => entry.endsWith(ending)) ? [entry] : []),
    ...[entry, join(entry, 'index')].flatMap((stem) => EXTENSIONS.map((ending) => stem + ending)),
  ].find(isFile);

/** Adds `.d.ts` files for the mains, and all that they import, to the build's assets. */
export class DeclarationPlugin {
  readonly options: DeclarationOptions;

  constructor(options: DeclarationOptions) {
    this.options = options;
  }

  apply(compiler: Compiler): void {
    const {
      Compilation: { PROCESS_ASSETS_STAGE_ADDITIONAL: stage },
      WebpackError,
    } = compiler.webpack;
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, () =>
        this.#emit(compilation).catch(
          (error: Error) =>
            void compilation.errors.push(
              Object.assign(new WebpackError(error.message), { stack: '' }),
            ),
        ),
      );
    });
  }

  async #emit(compilation: Compilation): Promise<void> {
    const { root, source, tsconfig } = this.options;
    const found = Object.entries(this.options.entries).map(([name, entry]) => [
      name,
      scriptOf(entry),
    ]);
    const entries = Object.fromEntries(found.filter(([, file]) => file)) as Record<string, string>;
    if (Object.keys(entries).length === 0) return;
    // Files that hold only types are not modules of the build, and must be watched all the same.
    compilation.contextDependencies.add(source);

    const emitted = await emitDeclarations(root, source, Object.values(entries), tsconfig);
    const { path: output = root, filename } = compilation.outputOptions;
    const flavour = /\.([cm])js$/.exec(String(filename))?.[1] ?? '';
    const { files, inputs } = linkDeclarations(emitted, {
      root,
      source,
      output,
      entries,
      paths: tsconfig.compilerOptions?.paths ?? {},
      flavour,
    });
    for (const input of inputs) compilation.fileDependencies.add(input);
    for (const [name, text] of files)
      compilation.emitAsset(name, new compilation.compiler.webpack.sources.RawSource(text));
  }
}
