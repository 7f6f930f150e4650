import { parse } from 'dotenv';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function readText(file: string): string {
  const bytes = readFileSync(file);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder(bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** The variables of a mode's `.env` files in `root`. */
export function readEnv(root: string, mode: string): Record<string, string> {
  const files = ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]
    .map((name) => join(root, name))
    .filter((file) => existsSync(file));
  return Object.assign({}, ...files.map((file) => parse(readText(file))));
}

/** Sets the named variables from the `.env` files. The process's own values win. */
export function loadEnv(root: string, mode: string, names: readonly string[]): void {
  const values = readEnv(root, mode);
  for (const name of names) if (Object.hasOwn(values, name)) process.env[name] ??= values[name];
}
