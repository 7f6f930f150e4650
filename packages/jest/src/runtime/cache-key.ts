import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A hash of JSON values. */
export const hash = (...parts: unknown[]): string => createHash('sha1').update(JSON.stringify(parts)).digest('hex');

/** The content of each file that exists. */
export const contents = (files: Iterable<string>): string[] => [...files].map((file) => (existsSync(file) ? readFileSync(file, 'utf8') : ''));

let tools: string | undefined;

/** Changes with Node, the compilers and the transformers themselves. */
export function toolsKey(): string {
  const manifests = ['@swc/core/package.json', '@babel/core/package.json'];
  tools ??= hash(
    process.version,
    contents(manifests.map((name) => require.resolve(name))),
    contents(readdirSync(__dirname).filter((name) => /\.c?js$/.test(name)).map((name) => join(__dirname, name))),
  );
  return tools;
}
