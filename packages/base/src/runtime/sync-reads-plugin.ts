import type { Compiler } from 'webpack';

type Call = (path: unknown, ...rest: unknown[]) => unknown;

const METHODS = ['stat', 'lstat', 'readFile', 'readJson', 'readlink'];

/** Handing a small read to Node's thread pool takes longer than the read, and queues behind SWC. */
export class SyncReadsPlugin {
  apply(compiler: Compiler): void {
    const files = compiler.inputFileSystem as unknown as Record<string, Call | undefined>;
    for (const name of METHODS) {
      const [later, now] = [files[name], files[`${name}Sync`]];
      // A call that another plugin has wrapped, as for virtual files, is not bypassed.
      if (later?.name !== 'bound provide' || !now) continue;
      files[name] = (path, ...rest) => {
        const [callback] = rest;
        // A watcher may be serving pages meanwhile.
        if (compiler.watchMode || typeof callback !== 'function')
          return later.call(files, path, ...rest);
        try {
          return process.nextTick(callback, null, now.call(files, path));
        } catch (error) {
          return process.nextTick(callback, error);
        }
      };
    }
  }
}
