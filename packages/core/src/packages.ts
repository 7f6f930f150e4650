import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ConfigurationError } from './errors';
import { ancestors } from './paths';
import { readJson } from './text';

const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'package-lock.json': 'npm' };

/** Resolves a request as a file in `dir` would; `undefined` if it is not there. */
export function resolveFrom(dir: string, request: string): string | undefined {
  try {
    return createRequire(join(dir, 'index.js')).resolve(request);
  } catch {
    return undefined;
  }
}

/** The folder of a package as seen from `dir`, whatever its `exports` allow. */
export function packageDir(dir: string, name: string): string | undefined {
  if (!process.versions.pnp) {
    return ancestors(dir)
      .map((parent) => join(parent, 'node_modules', name))
      .find((candidate) => existsSync(join(candidate, 'package.json')));
  }
  try {
    const pnp = createRequire(join(dir, 'index.js'))('pnpapi') as {
      resolveToUnqualified(request: string, issuer: string): string;
    };
    return dirname(pnp.resolveToUnqualified(`${name}/package.json`, join(dir, 'index.js')));
  } catch {
    return undefined;
  }
}

/** The version of a package that is installed for `dir`. */
export function installedVersion(dir: string, name: string): string | undefined {
  const found = packageDir(dir, name);
  return found && readJson<{ version?: string }>(join(found, 'package.json'))?.version;
}

/** The package that a request or an installed file's path belongs to. */
export function packageName(request: string): string | undefined {
  const parts = request.split(/[\\/]/);
  const [first, second] = parts.slice(parts.lastIndexOf('node_modules') + 1);
  if (!first || first.startsWith('.') || first.endsWith(':')) return undefined;
  return first.startsWith('@') ? `${first}/${second}` : first;
}

/** The command that adds development dependencies, for the project's package manager. */
export function installCommand(dir: string, packages: readonly string[]): string {
  const manager = ancestors(dir)
    .flatMap((parent) =>
      Object.entries(LOCKFILES).filter(([file]) => existsSync(join(parent, file))),
    )
    .at(0)?.[1];
  const command = !manager || manager === 'npm' ? 'npm install --save-dev' : `${manager} add -D`;
  return `${command} ${packages.join(' ')}`;
}

/** Throws, with the install command, unless each `name` or `name@range` is installed for `dir`. */
export function requirePackages(dir: string, feature: string, packages: readonly string[]): void {
  const nameOf = (spec: string): string => spec.replace(/(?!^)@.*/, '');
  const missing = packages.filter((spec) => !packageDir(dir, nameOf(spec)));
  if (missing.length === 0) return;
  throw new ConfigurationError(
    `${feature} needs ${missing.map(nameOf).join(' and ')}, which ${missing.length > 1 ? 'are' : 'is'} ` +
      `not installed. Run: ${installCommand(dir, missing)}`,
  );
}
