import { lstatSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ConfigurationError } from '../errors';
import { ancestors, contains } from '../paths';

const NAMES = ['js', 'cjs', 'mjs', 'ts', 'mts', 'cts'].map(
  (extension) => `.neutrinorc.${extension}`,
);

function configIn(dir: string): string | undefined {
  // lstat, so that a dangling link counts as a broken config and not as none.
  const found = NAMES.filter((name) => lstatSync(join(dir, name), { throwIfNoEntry: false }));
  if (found.length > 1) {
    throw new ConfigurationError(
      `${dir} has more than one config: ${found.join(' and ')}. Keep one.`,
    );
  }
  return found[0] && join(dir, found[0]);
}

function configAbove(dir: string): string | undefined {
  for (const parent of ancestors(dir)) {
    const found = configIn(parent);
    if (found) return found;
  }
  return undefined;
}

/** The project's file that called `entry`; `undefined` if an installed package did. */
export function callerOf(entry: (...args: never[]) => unknown): string | undefined {
  const { prepareStackTrace } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  let name: string | null | undefined;
  try {
    Error.prepareStackTrace = (_, sites) => sites;
    Error.captureStackTrace(holder, entry);
    name = holder.stack?.[0]?.getFileName?.();
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
  const file = name?.startsWith('file:') ? fileURLToPath(name) : name;
  return file && isAbsolute(file) && !/[\\/]node_modules[\\/]/.test(file) ? file : undefined;
}

/**
 * The config beside the calling file comes first, so that an editor gets the same one from any
 * folder. The exception is a stub that projects below it share: there the working directory wins.
 */
export function findConfig(caller?: string, cwd: string = resolve()): string {
  const callerDir = caller && dirname(caller);
  const found =
    (callerDir && ((contains(callerDir, cwd) && configIn(cwd)) || configIn(callerDir))) ||
    configAbove(cwd) ||
    (callerDir && configAbove(callerDir));
  if (found) return found;
  throw new ConfigurationError(
    `There is no .neutrinorc.js in ${cwd} or above it. Create one, such as ` +
      "module.exports = { use: [require('@neutrino-kit/web')()] }, or run: npm create @neutrino-kit",
  );
}
