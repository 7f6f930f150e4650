import type { Compiler } from 'webpack';
import { claim, release } from './cache-claim';
import { seal, unseal } from './cache-seal';

const NAME = 'neutrino-kit';

interface PersistentCache {
  readonly?: boolean;
  storage?: { location: string };
}

const opened = new Set<string>();

function closeAll(): void {
  for (const location of opened) {
    try {
      seal(location);
    } catch {
      // Without a seal, the next run starts afresh.
    }
    release(location);
  }
}

/** Readies the cache at `location` for this process, or says why it cannot be used. */
function open(location: string): string | undefined {
  try {
    const other = claim(location);
    if (other) return `Another process has the cache open (see ${other})`;
    if (opened.has(location)) return undefined;
    unseal(location);
  } catch (error) {
    return `The cache cannot be written (${(error as Error).message})`;
  }
  if (opened.size === 0) process.once('exit', closeAll);
  opened.add(location);
  return undefined;
}

/** Rspack aborts the process if two save to its persistent cache at once, or if it is damaged. */
export class CacheGuardPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.initialize.tap(NAME, () => {
      const { readonly, storage } = Object(compiler.options.cache) as PersistentCache;
      const reason = storage && !readonly && open(storage.location);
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
