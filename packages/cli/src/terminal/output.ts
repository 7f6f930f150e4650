import { isAbsolute, relative } from 'node:path';
import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

/** Whether a person is watching the stream, so that a line may be redrawn. */
export const isInteractive = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY === true && !process.env.CI && process.env.TERM !== 'dumb';

export function hasColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return !['0', 'false'].includes(FORCE_COLOR);
  return stream.isTTY === true && TERM !== 'dumb';
}

/** Text in a style, where the stream that it goes to takes colours. */
export const paint = (
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string => (hasColour(stream) ? styleText(style, text, { validateStream: false }) : text);

export const print = (text = ''): void => void process.stdout.write(`${text}\n`);

export const printJson = (value: unknown): void => print(JSON.stringify(value, null, 2));

/** Sends what middleware and plugins log to stderr, so that stdout holds only the data. */
export function reserveStdout(): void {
  console.log = console.info = console.debug = console.error;
}

/** A path from the working directory, unless that is longer than the path itself. */
export function shortPath(path: string): string {
  const route = isAbsolute(path) ? relative(process.cwd(), path) || '.' : path;
  return route.length < path.length ? route : path;
}

/** The prefix of a line about one of several targets. */
export const label = (target: string | undefined): string => (target ? `[${target}] ` : '');

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const indent = (text: string, width: number): string =>
  text.replace(/^(?=.)/gm, ' '.repeat(width));

export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

export const formatTime = (ms: number): string =>
  ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`;
