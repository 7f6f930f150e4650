import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Compiler } from 'webpack';

const NAME = 'neutrino-kit';

interface PersistentCache {
  readonly?: boolean;
  storage?: { location: string };
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

const claims = new Set<string>();
const release = (): void => claims.forEach((file) => rmSync(file, { force: true }));

/**
 * Claims a folder for this process, or gives the claim that stands in the way. Each process signs
 * before it looks, so of two that start together at most one goes on.
 */
function claim(folder: string): string | undefined {
  const own = join(folder, String(process.pid));
  mkdirSync(folder, { recursive: true });
  writeFileSync(own, '');
  for (const name of readdirSync(folder)) {
    const other = join(folder, name);
    if (other === own || !/^[1-9]\d*$/.test(name)) continue;
    if (isRunning(Number(name))) {
      rmSync(own, { force: true });
      return other;
    }
    rmSync(other, { force: true });
  }
  if (claims.size === 0) process.once('exit', release);
  claims.add(own);
  return undefined;
}

/** Why this process cannot write the cache at `location`, if it cannot. */
function obstacle(location: string): string | undefined {
  try {
    const other = claim(`${location}.writers`);
    return other && `Another process has the cache open (see ${other})`;
  } catch (error) {
    return `The cache cannot be written (${(error as Error).message})`;
  }
}

/** Keeps Rspack's persistent cache to one writer: when two save at once, Rspack aborts the process. */
export class CacheGuardPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.initialize.tap(NAME, () => {
      const { readonly, storage } = Object(compiler.options.cache) as PersistentCache;
      const reason = storage && !readonly && obstacle(storage.location);
      if (!reason) return;
      compiler.options.cache = { type: 'memory' };
      compiler.getInfrastructureLogger(NAME).warn(`${reason}, so this run goes without it.`);
    });
    // Each rebuild makes a new child compiler, as for a page's template, while the last still saves.
    compiler.hooks.thisCompilation.tap(NAME, ({ hooks }) => {
      hooks.childCompiler.tap(NAME, ({ options }) => {
        options.cache = false;
      });
    });
  }
}
