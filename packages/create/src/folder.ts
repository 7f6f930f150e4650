import { writeFiles } from '@neutrino-kit/core/files';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Why no project can be made in this folder, if none can. */
export function obstacleAt(folder: string): string | undefined {
  const path = resolve(folder);
  const advice = 'Name a new folder or an empty one.';
  try {
    if (!fs.lstatSync(path, { throwIfNoEntry: false }) && !isUnderFile(path)) return undefined;
    const [first] = fs.readdirSync(path);
    return first && `${path} is not empty: it holds ${JSON.stringify(first)}. ${advice}`;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return code === 'ENOTDIR' || code === 'ENOENT'
      ? `${path} is not a folder, and cannot be made one. ${advice}`
      : `${path} cannot be read (${message}). ${advice}`;
  }
}

const isUnderFile = (path: string): boolean =>
  fs.existsSync(path) ? !fs.statSync(path).isDirectory() : isUnderFile(dirname(path));

const under = (dir: string, files: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [join(dir, name), text]));

// The folder stays the one that it was: a shell may stand in it, or a link point at it.
function fill(root: string, files: Record<string, string>): void {
  try {
    writeFiles(under(root, files));
  } catch (error) {
    // Deepest first. Only a folder that is empty again can be removed this way.
    for (const dir of [...new Set(Object.keys(files).map(dirname))].sort().reverse()) {
      const path = join(root, dir);
      if (dir !== '.' && fs.existsSync(path) && fs.readdirSync(path).length === 0)
        fs.rmdirSync(path);
    }
    throw error;
  }
}

/** Writes the project, all or nothing. A new folder appears complete, by one rename. */
export function writeProject(root: string, files: Record<string, string>): void {
  // Again, as the prompts may have been open for long.
  const obstacle = obstacleAt(root);
  if (obstacle) throw new Error(obstacle);
  if (fs.existsSync(root)) return fill(root, files);

  fs.mkdirSync(dirname(root), { recursive: true });
  const staging = join(dirname(root), `.create-neutrino-kit-${crypto.randomUUID()}`);
  try {
    // This also holds signals back until the rename is done.
    writeFiles(under(staging, files));
    fs.renameSync(staging, root);
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}
