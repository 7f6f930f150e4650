#!/usr/bin/env node
import { run } from './index';

// Node 22 and later keep compiled code on disk, which shortens every start after the first.
(require('node:module') as { enableCompileCache?(): void }).enableCompileCache?.();

void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
