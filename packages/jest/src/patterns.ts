import { escapeRegExp } from '@neutrino-kit/core/files';
import { relative } from 'node:path';

/** Either path separator, as a regular expression's source. */
export const SLASH = '[/\\\\]';

/** The source of a regular expression for a path, whichever separator it is written with. */
export const pathPattern = (path: string): string =>
  path.split(/[\\/]/).map(escapeRegExp).join(SLASH);

/** The source of a regular expression for any of the extensions, dot included. */
export const extensionPattern = (extensions: readonly string[]): string =>
  `\\.(${extensions.map(escapeRegExp).join('|')})`;

/** The folder's path from `root`, as the start of a glob. */
export const folderGlob = (root: string, folder: string): string =>
  relative(root, folder)
    .split(/[\\/]/)
    .filter(Boolean)
    .map((name) => `${name.replace(/[()[\]{}*?!+@|]/g, '\\$&')}/`)
    .join('');
