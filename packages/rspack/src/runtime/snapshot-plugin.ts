import type { Compiler } from 'webpack';

type Done = (error: null, result: unknown) => void;

const answer =
  (result: unknown) =>
  (...args: unknown[]): void =>
    (args.at(-1) as Done)(null, result);

/** Rspack never answers a request for a file snapshot, so a plugin that asks would wait for ever. */
export class SnapshotPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap('SnapshotPlugin', ({ fileSystemInfo }) => {
      Object.assign(fileSystemInfo, {
        createSnapshot: answer(null),
        checkSnapshotValid: answer(false),
      });
    });
  }
}
