import { formatPath } from '../tree/path';
import { code, type Code } from '../tree/tree';

/** A part of the code that is settled only when the whole file is put together. */
export type Mark =
  /** What a module exports. `name` suggests a variable for the module. */
  | { request: string; keys: string[]; name?: string }
  /** A constant of the file's preamble. */
  | { constant: 'rootPattern' }
  /** A value that cannot be written, at a path of the config. */
  | { gap: string; at: string };

// No string literal holds a raw NUL, so the user's text is never taken for a mark.
const MARK = /\0([^\0]*)\0/g;

export const mark = (value: Mark): string => `\0${JSON.stringify(value)}\0`;

/** The variable of one of Node's modules. */
export const builtIn = (name: string): string => mark({ request: `node:${name}`, keys: [], name });

/** The code with each mark replaced. */
export const fillMarks = (text: string, fill: (value: Mark) => string): string =>
  text.replace(MARK, (_, json: string) => fill(JSON.parse(json) as Mark));

/** The first gap in some code. */
export function gapIn(text: string): Code | undefined {
  const found = text.match(MARK)?.find((match) => 'gap' in JSON.parse(match.slice(1, -1)));
  return found === undefined ? undefined : code(found);
}

/** Stands for a value that cannot be written. `reason` completes "It cannot be written: ...". */
export const gap = (keys: readonly string[], reason: string): Code =>
  code(mark({ gap: reason, at: formatPath(keys) }));
