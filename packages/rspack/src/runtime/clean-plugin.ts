import { relative, sep } from 'node:path';
import type { Compiler } from 'webpack';

/** What webpack's `output.clean.keep` takes. */
export type Keep = string | RegExp | ((path: string) => boolean | undefined);

/**
 * Cleans the output, and keeps what webpack would. webpack tests paths within the output and
 * spares a kept folder whole; Rspack tests absolute paths, one by one.
 */
export class CleanPlugin {
  constructor(readonly keep: Keep) {}

  #matches(path: string): boolean {
    const { keep } = this;
    if (typeof keep === 'function') return Boolean(keep(path));
    return typeof keep === 'string' ? path.startsWith(keep) : path.search(keep) >= 0;
  }

  apply(compiler: Compiler): void {
    const keep = (file: string): boolean => {
      const parts = relative(compiler.outputPath, file).split(sep).filter(Boolean);
      return (
        parts[0] === '..' ||
        parts.some((_, index) => this.#matches(parts.slice(0, index + 1).join('/')))
      );
    };
    compiler.options.output.clean = { keep };
  }
}
