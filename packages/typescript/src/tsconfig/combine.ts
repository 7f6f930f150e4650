import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { isDeepStrictEqual as equal } from 'node:util';
import { union } from '.';
import type { CompilerOptions, Tsconfig } from '../options';

/** One tsconfig for several targets, so that plain `tsc` and editors cover the files of each. */
export function combineTsconfigs(results: { neutrino: Neutrino; result: Tsconfig }[]): Tsconfig {
  const [{ neutrino }] = results;
  if (results.some((other) => other.neutrino.options.root !== neutrino.options.root)) {
    throw new ConfigurationError(
      'The targets have different roots, so each needs its own tsconfig. Run: rewrite-tsconfig --target NAME',
    );
  }
  const configs = results.map(({ result }) => result);
  const conflicts = new Set<string>();
  const options: CompilerOptions = {};
  const paths: Record<string, string[]> = {};
  for (const { compilerOptions: { paths: own = {}, ...others } = {} } of configs) {
    for (const [name, value] of Object.entries(others)) {
      if (Array.isArray(value))
        options[name] = union(options[name] as string[] | undefined, value as string[]);
      else if (!equal((options[name] ??= value), value)) conflicts.add(name);
    }
    for (const [name, targets] of Object.entries(own)) {
      if (paths[name] && !equal(paths[name], targets))
        conflicts.add(`the alias "${name.replace(/\/\*$/, '')}"`);
      paths[name] = union(paths[name], targets);
    }
  }
  if (conflicts.size > 0) {
    neutrino.warn(
      `The targets differ in ${[...conflicts].join(', ')}, and in one tsconfig the first target's comes first. For an exact file for each, run: rewrite-tsconfig --target NAME`,
    );
  }
  const files = union(...configs.map((config) => config.files));
  // A file stays out only if no target wants it.
  const exclude = union(...configs.map((config) => config.exclude)).filter((path) =>
    configs.every((config) => config.exclude?.includes(path)),
  );
  const combined = Object.assign({}, ...configs.toReversed()) as Tsconfig;
  delete combined.exclude;
  return {
    ...combined,
    compilerOptions: { ...options, ...(Object.keys(paths).length > 0 && { paths }) },
    ...(files.length > 0 && { files }),
    include: union(...configs.map((config) => config.include)),
    ...(exclude.length > 0 && { exclude }),
  };
}
