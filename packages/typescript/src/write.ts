import { ConfigurationError } from '@neutrino-kit/core';
import { encodeTextFile, readJson, readTextFile, writeFiles } from '@neutrino-kit/core/files';
import { join } from 'node:path';

/** Options of `writeTsconfig`. */
export interface WriteOptions {
  /** Replace a file that was written by hand, or is broken. @default false */
  force?: boolean;
  /** Write nothing, and only tell whether the file is up to date. @default false */
  check?: boolean;
  /** The target whose tsconfig this is: the file becomes `tsconfig.NAME.json`. @default none */
  target?: string;
}

/** What `writeTsconfig` did. `stale` is the answer to `check` alone. */
export interface WriteResult {
  file: string;
  status: 'written' | 'unchanged' | 'stale';
}

const HEADER =
  '// Generated from .neutrinorc.js by rewrite-tsconfig. Edit the options of typescript() there, not this file.';

// The second is how neutrinojs-typescript began its file.
const isGenerated = (text: string): boolean =>
  /^\s*(\/\/ Generated from \.neutrinorc\b|\/\* This file is auto-generated;[^/]*neutrino)/i.test(
    text,
  );

const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item,
  );

/** Writes tsconfig.json in `root`, atomically, keeping an existing file's indentation, line ends and encoding. */
export function writeTsconfig(
  root: string,
  tsconfig: object,
  { force = false, check = false, target }: WriteOptions = {},
): WriteResult {
  const file = join(root, target ? `tsconfig.${target}.json` : 'tsconfig.json');
  const read = <T>(how: () => T): T | undefined => {
    try {
      return how();
    } catch (error) {
      if (force) return undefined;
      throw error;
    }
  };
  const existing = read(() => readTextFile(file));
  const text = existing?.text ?? '';
  const isBlank = text.trim() === '';
  const same =
    !isBlank && canonical(read(() => readJson(file, { comments: true }))) === canonical(tsconfig);
  if (same && (check || !force || isGenerated(text))) return { file, status: 'unchanged' };
  if (check) return { file, status: 'stale' };
  if (!isBlank && !force && !isGenerated(text)) {
    throw new ConfigurationError(
      `${file} was written by hand, so it is left as it is. Move its settings to typescript({ tsconfig }), then run again with --force.`,
    );
  }
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? 2;
  const content = `${HEADER}\n${JSON.stringify(tsconfig, null, indent)}\n`.replaceAll(
    '\n',
    text.includes('\r\n') ? '\r\n' : '\n',
  );
  writeFiles({
    [file]: encodeTextFile({ encoding: 'utf-8', bom: false, ...existing, text: content }),
  });
  return { file, status: 'written' };
}
