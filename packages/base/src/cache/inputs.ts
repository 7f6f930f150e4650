import type { Neutrino } from '@neutrino-kit/core';
import { ancestors, isFile, readTextFile } from '@neutrino-kit/core/files';
import { installedVersion, packageName, resolveFrom } from '@neutrino-kit/core/packages';
import { readdirSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { babelItemName, type BabelOptions } from '../babel/items';
import { usesOf } from '../chain';

/** What a config is made from, besides the chain's own values. */
export interface ConfigInputs {
  /** The config file, the project's files that it imports, and the project's own Babel plugins. */
  files: string[];
  /** The version of each package that those files import. */
  packages: Record<string, string | undefined>;
}

// Finding too much is harmless, so a pattern serves for CommonJS, ES modules and TypeScript alike.
const REQUEST = /\b(?:from|import|require(?:\.resolve)?)\s*\(?\s*(['"`])([^'"`\n]+)\1/g;
const SUFFIXES = ['', '.ts', '.mts', '.cts', '.mjs', '.cjs', '/index.ts'];

const LOCKFILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

function resolveRequest(dir: string, request: string): string | undefined {
  const stems = request.startsWith('.') ? [request, request.replace(/\.[cm]?js$/, '')] : [];
  return (
    resolveFrom(dir, request) ??
    stems.flatMap((stem) => SUFFIXES.map((suffix) => resolve(dir, stem + suffix))).find(isFile)
  );
}

function ownBabelItems({ config, options }: Neutrino): string[] {
  return usesOf(config, 'babel-loader').flatMap((use) => {
    const babel = (use.get('options') ?? {}) as BabelOptions;
    return [babel, ...Object.values(babel.env ?? {})]
      .flatMap((section) =>
        (['presets', 'plugins'] as const).flatMap((list) =>
          (section[list] ?? []).map((item) => babelItemName(item, list)),
        ),
      )
      .flatMap((name) =>
        name && (isAbsolute(name) || name.startsWith('.'))
          ? (resolveRequest(options.root, name) ?? [])
          : [],
      );
  });
}

/** Follows the config's imports through the project and its linked packages. */
export function configInputs(neutrino: Neutrino): ConfigInputs {
  const files = new Set(
    [neutrino.file, neutrino.caller, ...ownBabelItems(neutrino)].filter(
      (file) => file !== undefined,
    ),
  );
  const packages: ConfigInputs['packages'] = {};
  // The kit's own code changes only with its version, even where it is linked.
  const kit = resolve(__dirname, '../../..');
  const isKit = (file: string): boolean =>
    file.startsWith(kit) && /[\\/]dist[\\/]/.test(file.slice(kit.length));

  for (const file of files) {
    const text = /\.[cm]?[jt]s$/.test(file) ? (readTextFile(file)?.text ?? '') : '';
    // What Node really loaded also covers requests that are computed.
    const found: (string | undefined)[] = (require.cache[file]?.children ?? []).map(
      ({ filename }) => filename,
    );
    for (const [, , request] of text.matchAll(REQUEST)) {
      if (isBuiltin(request)) continue;
      const name = packageName(request);
      if (name) packages[name] = installedVersion(dirname(file), name);
      found.push(resolveRequest(dirname(file), request));
    }
    for (const next of found) if (next && !isInstalled(next) && !isKit(next)) files.add(next);
  }
  return {
    files: [...files].filter(isFile).sort(),
    packages,
  };
}

/**
 * The lockfile and patch-package's patches. Bundlers know an installed package by its version
 * alone, which a patch or a newer commit of a git dependency leaves as it was.
 */
export function installRecords(root: string): string[] {
  const lockfile = ancestors(root)
    .flatMap((dir) => LOCKFILES.map((name) => join(dir, name)))
    .find(isFile);
  const patches = join(lockfile ? dirname(lockfile) : root, 'patches');
  const names = statSync(patches, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(patches).sort()
    : [];
  return [lockfile ?? [], names.map((name) => join(patches, name)).filter(isFile)].flat();
}
