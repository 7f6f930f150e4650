import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf } from './describe';
import { ConfigurationError } from './errors';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface Staged {
  file: string;
  temporary: string;
  previous: Buffer | undefined;
  remove: boolean;
}

const release = (): void => SIGNALS.forEach((signal) => process.off(signal, raise));
let holds = 0;

function raise(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

// While a signal has a listener, Node holds it until the synchronous work is over.
function holdSignals(): void {
  if (holds++ === 0) SIGNALS.forEach((signal) => process.on(signal, raise));
  // Two turns of the event loop, as one may start after the phase that delivers signals.
  setImmediate(() => setImmediate(() => --holds === 0 && release()));
}

function rollBack({ file, temporary, previous }: Staged): void {
  if (!previous) return fs.rmSync(file, { force: true });
  fs.writeFileSync(temporary, previous);
  fs.renameSync(temporary, file);
}

/**
 * Writes `{ absolute path: content }`, all or nothing; `null` removes the file. Each file is
 * replaced by a rename, so even a killed process leaves none half-written.
 */
export function writeFiles(files: Record<string, string | Uint8Array | null>): void {
  const staged: Staged[] = [];
  const done: Staged[] = [];
  holdSignals();
  try {
    for (const [name, content] of Object.entries(files)) {
      const stats = fs.statSync(name, { throwIfNoEntry: false });
      // Writing through a symbolic link keeps the link.
      const file = stats && content !== null ? fs.realpathSync(name) : name;
      const temporary = join(dirname(file), `.${basename(file)}.${process.pid}.tmp`);
      staged.push({
        file,
        temporary,
        previous: stats && fs.readFileSync(file),
        remove: content === null,
      });
      if (content === null) continue;
      fs.mkdirSync(dirname(file), { recursive: true });
      fs.writeFileSync(temporary, content, { mode: stats?.mode, flush: true });
    }
    for (const entry of staged) {
      if (entry.remove) fs.rmSync(entry.file, { force: true });
      else fs.renameSync(entry.temporary, entry.file);
      done.push(entry);
    }
  } catch (cause) {
    done.forEach(rollBack);
    staged
      .filter(({ temporary }) => fs.existsSync(temporary))
      .forEach((s) => fs.rmSync(s.temporary));
    throw new ConfigurationError(
      `No file was changed, because writing failed: ${messageOf(cause)}`,
      {
        cause,
      },
    );
  }
}
