import {
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import Module from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Script } from 'node:vm';

/**
 * A file's text, and V8's data for it twice over. V8 checks only the text's length, and would run
 * damaged data; comparing two copies is quicker than loading a module that has a checksum.
 */
type Entry = [text: Buffer, data: Buffer, copy: Buffer];
type Stored = Map<string, () => Entry>;
type Unsaved = Map<string, [text: string, script: Script]>;
type Index = [filename: string, textLength: number, dataLength: number][];

const HEAD = 10;

// Beside Node 22's own compile cache. What is there gets run, so nobody else may write to it.
function locate(label: string): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const uid = process.getuid?.();
  const dir = join(tmpdir(), `neutrino-kit-code-${process.version}-${process.arch}-${uid ?? ''}`);
  try {
    mkdirSync(dir, { recursive: true, mode: 0o700 });
    const stats = lstatSync(dir);
    if (uid !== undefined && (stats.uid !== uid || stats.mode & 0o077)) return undefined;
    // V8 refuses data that was made under other flags, so runs that differ in them would take turns.
    const flags = `${process.execArgv.join()} ${process.env.NODE_OPTIONS}`.match(/--[\w-]+/g) ?? [];
    return join(dir, [__dirname, label, ...flags].join().slice(-200).replace(/\W/g, '-'));
  } catch {
    return undefined;
  }
}

// The file is the index's length in ten digits, the index as JSON, and then the entries. A run
// needs few of them, so each is read when it is asked for; the open file outlives its replacement.
function read(path: string): Stored {
  try {
    const fd = openSync(path, 'r');
    const bytesAt = (position: number, length: number): Buffer => {
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(fd, bytes, 0, length, position));
    };
    const length = Number(bytesAt(0, HEAD).toString());
    const index = JSON.parse(bytesAt(HEAD, Math.min(length, 1e7)).toString()) as Index;
    let offset = HEAD + length;
    const found = index.map(([name, text, data]): [string, () => Entry] => {
      const start = offset;
      offset += text + 2 * data;
      return [
        name,
        () => {
          const all = bytesAt(start, text + 2 * data);
          return [
            all.subarray(0, text),
            all.subarray(text, text + data),
            all.subarray(text + data),
          ];
        },
      ];
    });
    return new Map(offset === fstatSync(fd).size ? found : []);
  } catch {
    return new Map();
  }
}

// By the time of exit, V8's data also holds the functions that were compiled on their first call.
function save(path: string, stored: Stored, unsaved: Unsaved): void {
  try {
    const entries = new Map([...stored].map(([name, entry]) => [name, entry()]));
    for (const [name, [text, script]] of unsaved) {
      const data = script.createCachedData();
      entries.set(name, [Buffer.from(text), data, data]);
    }
    const index: Index = [...entries].map(([name, [text, data]]) => [
      name,
      text.length,
      data.length,
    ]);
    const json = Buffer.from(JSON.stringify(index));
    const head = Buffer.from(String(json.length).padStart(HEAD, '0'));
    const temporary = `${path}.${process.pid}`;
    writeFileSync(temporary, Buffer.concat([head, json, ...[...entries.values()].flat()]));
    renameSync(temporary, path);
  } catch {
    // The next start compiles again.
  }
}

/** Turns a CommonJS file's source into its function. */
export type Compile = (filename: string, source: string) => (...args: unknown[]) => unknown;

/** Compiles from the bytecode that an earlier run left under `label`, where the source is the same. */
export function openCodeCache(label: string): Compile {
  const file = locate(label);
  const stored: Stored = file ? read(file) : new Map();
  const unsaved: Unsaved = new Map();
  return (filename, source) => {
    const text = `(function (exports, require, module, __filename, __dirname) {${source}\n})`;
    const entry = stored.get(filename)?.();
    const cachedData =
      entry?.[0].toString() === text && entry[1].equals(entry[2]) ? entry[1] : undefined;
    const script = new Script(text, { filename, cachedData });
    if (file && (!cachedData || script.cachedDataRejected)) {
      if (unsaved.size === 0) process.once('exit', () => save(file, stored, unsaved));
      unsaved.set(filename, [text, script]);
    }
    return script.runInThisContext() as ReturnType<Compile>;
  };
}

/** Whether Node's own loader runs `module`, rather than Jest's, Yarn's or a coverage tool's. */
export const isLoadedByNode = (module: NodeJS.Module): boolean =>
  module.constructor === Module && !process.versions.pnp && !process.env.NODE_V8_COVERAGE;
