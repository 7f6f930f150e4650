#!/usr/bin/env node
import { run } from './index';

// Node 22 and later keep compiled code on disk, which shortens every start after the first.
(require('node:module') as { enableCompileCache?(): void }).enableCompileCache?.();

void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
  // With nothing left to do, ending at once spares Node freeing the bundler's memory piece by piece.
  process.once('beforeExit', () => setImmediate(() => process.exit()));
});
