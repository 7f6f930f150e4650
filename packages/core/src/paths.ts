import { statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';

/** A folder and each one above it. */
export function ancestors(dir: string): string[] {
  const parent = dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}

/** Whether `path` is `dir` or lies under it. It compares names and follows no link. */
export function contains(dir: string, path: string): boolean {
  const route = relative(dir, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Text as a regular expression's source that matches just that text. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Whether a file, or a link to one, is there. */
export const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
