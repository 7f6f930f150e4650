// Rspack trusts its cache's files: damage either aborts every build or disables the cache for good.
// So a process that ends in order leaves their checksums, and the next one keeps only what matches.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';

// The folder may be one of the user's choice, so nothing else in it is touched.
const DATABASE_FILE = /^(?:CURRENT|\d{8,}\.(?:sst|meta|blob|del))$/;

const sealOf = (location: string): string => `${location}.seal`;

const filesOf = (location: string): string[] =>
  fs.existsSync(location)
    ? fs
        .readdirSync(location)
        .filter((name) => DATABASE_FILE.test(name))
        .sort()
    : [];

function checksum(file: string, buffer: Buffer): string {
  const descriptor = fs.openSync(file, 'r');
  let sum = 0;
  try {
    for (let size; (size = fs.readSync(descriptor, buffer)) > 0;)
      sum = crc32(buffer.subarray(0, size), sum);
  } finally {
    fs.closeSync(descriptor);
  }
  return `${fs.statSync(file).size} ${sum}`;
}

function describe(location: string): string {
  const buffer = Buffer.allocUnsafe(1 << 18);
  return filesOf(location)
    .map((name) => `${name} ${checksum(join(location, name), buffer)}\n`)
    .join('');
}

/** Records the state of the cache at `location`. */
export function seal(location: string): void {
  const state = describe(location);
  if (state) fs.writeFileSync(sealOf(location), state);
}

/** Empties the cache at `location` unless it is as it was sealed. The seal is spent either way. */
export function unseal(location: string): void {
  const file = sealOf(location);
  const isIntact = fs.existsSync(file) && fs.readFileSync(file, 'utf8') === describe(location);
  fs.rmSync(file, { force: true });
  if (!isIntact) for (const name of filesOf(location)) fs.rmSync(join(location, name));
}
