import { aliasesOf, type Alias } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';
import { readJson } from '@neutrino-kit/core/files';
import { packageName } from '@neutrino-kit/core/packages';
import { isAbsolute, join, resolve } from 'node:path';
import { dirOfPackage, dotted, shipped } from './locate';

type Paths = Record<string, string[]>;

// What the alias leaves of a request to append to its target; `undefined` if it does not match.
function remainder({ name, exact }: Alias, request: string): string | undefined {
  const [prefix, suffix] = name.split('*');
  if (suffix !== undefined)
    return request.startsWith(prefix) && request.endsWith(suffix)
      ? request.slice(prefix.length, request.length - suffix.length)
      : undefined;
  return request === name || (!exact && request.startsWith(`${name}/`))
    ? request.slice(name.length)
    : undefined;
}

// As in webpack: the first alias that matches decides, and its result meets the aliases again.
function follow(request: string, aliases: Alias[]): (string | false)[] {
  const alias = aliases.find((candidate) => remainder(candidate, request) !== undefined);
  if (!alias) return [request];
  const rest = remainder(alias, request) as string;
  const others = aliases.filter((other) => other !== alias);
  return alias.targets.flatMap((target) => {
    if (target === false) return [false];
    return follow(
      alias.name.includes('*')
        ? target.replace('*', () => rest)
        : target.replace(/[\\/]$/, '') + rest,
      others,
    );
  });
}

function typesIn(entry: unknown): string | undefined {
  if (typeof entry === 'string' || !entry) return (entry as string) || undefined;
  const conditions = entry as Record<string, unknown>;
  return ['types', 'import', 'default', 'require']
    .map((name) => typesIn(conditions[name]))
    .find(Boolean);
}

// `paths` holds only paths, and does not read a package's `exports`.
function inPackage(neutrino: Neutrino, request: string): string[] {
  const name = packageName(request) as string;
  const subpath = request.slice(name.length);
  const dir = dirOfPackage(neutrino, name);
  const typesDir = dirOfPackage(neutrino, `@types/${name.replace(/^@(.+)\//, '$1__')}`);
  const { exports } =
    (dir && readJson<{ exports?: Record<string, unknown> }>(join(dir, 'package.json'))) || {};
  const exported = typesIn(exports?.[`.${subpath}`] ?? (subpath ? undefined : exports));
  return [
    ...(typesDir ? [join(typesDir, subpath)] : []),
    ...(dir ? [join(dir, exported ?? subpath)] : []),
  ];
}

/** `compilerOptions.paths` that mean to tsc what the aliases and `resolve.modules` mean to the bundler. */
export function pathsOf(neutrino: Neutrino): Paths {
  const { root } = neutrino.options;
  const aliases = aliasesOf(neutrino);
  const patterns = aliases.flatMap(({ name, exact }) =>
    exact || name.includes('*') ? [name] : [name, `${name}/*`],
  );

  const entries = patterns
    .filter((pattern) => !isAbsolute(pattern) && !pattern.startsWith('.'))
    .map((pattern): [string, string[]] => {
      const targets = follow(pattern, aliases).flatMap((target) => {
        if (target === false) return shipped(neutrino, 'empty');
        if (isAbsolute(target)) return target;
        if (!target.startsWith('.')) {
          // Another build of the same package has that package's types.
          return packageName(target) === packageName(pattern) ? [] : inPackage(neutrino, target);
        }
        neutrino.warn(
          `tsc cannot follow the alias "${pattern.replace(/\/\*$/, '')}", whose target is relative to each importing file. Make it an absolute path.`,
        );
        return [];
      });
      return [pattern, targets.map((target) => dotted(root, target))];
    });
  const folders = (neutrino.config.resolve.modules.values() as string[]).filter(
    (folder) => folder !== '...' && !/(^|[\\/])node_modules[\\/]?$/.test(folder),
  );
  entries.push(['*', folders.map((folder) => dotted(root, resolve(root, folder, '*')))]);
  return Object.fromEntries(entries.filter(([, targets]) => targets.length > 0));
}
