import spawn from 'cross-spawn';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';

export const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const;

/** A package manager. Only the one that called us has a known version. */
export interface Manager {
  name: (typeof MANAGERS)[number];
  version?: string;
}

/** The package manager that was asked for, or else the one that runs this command. */
export function findManager(wanted?: Manager['name']): Manager {
  const [, caller, version] =
    /^(\w+)\/(\d+\.\d+\.\d+\S*)?/.exec(process.env.npm_config_user_agent ?? '') ?? [];
  const name = wanted ?? MANAGERS.find((known) => known === caller) ?? 'npm';
  return name === caller ? { name, version } : { name };
}

/** Runs the package manager in a folder, and tells why it failed, if it did. */
export function runManager({ name }: Manager, args: string[], cwd: string): string | undefined {
  const { error, signal, status } = spawn.sync(name, args, {
    cwd,
    stdio: 'inherit',
    env: {
      ...process.env,
      // Under NODE_ENV=production the tools would be left out.
      NODE_ENV: undefined,
      // On CI, Yarn would refuse to write the first lockfile.
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    },
  });
  if (error) return `${name} could not be started (${error.message})`;
  return status === 0 ? undefined : `"${name} ${args.join(' ')}" ended with ${signal ?? status}`;
}

/** How package.json names a URL, or a file given from this folder. */
export function specOf(source: string): string | undefined {
  if (/^(?!file:)[\w+@.-]{2,}:/.test(source)) return source;
  const file = resolve(source.replace(/^file:(\/\/)?/, ''));
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? `file:${file}` : undefined;
}

/** The command that enters a folder, for the user to paste. */
export function cdCommand(folder: string): string {
  const path = folder.startsWith('-') ? `./${folder}` : folder;
  if (/^[\p{L}\p{N}_./-]+$/u.test(path)) return `cd ${path}`;
  return process.platform === 'win32' ? `cd "${path}"` : `cd '${path.replaceAll("'", "'\\''")}'`;
}
