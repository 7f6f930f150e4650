import { ConfigurationError } from '@neutrino-kit/core';
import { readJson } from '@neutrino-kit/core/files';
import { resolveFrom } from '@neutrino-kit/core/packages';
import { dirname } from 'node:path';
import type { CompilerOptions, Tsconfig } from '../options';

/** The compiler options that a tsconfig takes from those it extends. */
export function inheritedOptions(
  tsconfig: Tsconfig,
  dir: string,
  trail: readonly string[] = [],
): CompilerOptions {
  const bases = [tsconfig.extends ?? []].flat().map((name) => {
    const file = [name, `${name}/tsconfig.json`]
      .map((request) => resolveFrom(dir, request))
      .find((path) => path?.endsWith('.json'));
    if (!file)
      throw new ConfigurationError(
        `tsconfig extends "${name}", which cannot be found from ${dir}. Correct or install it.`,
      );
    if (trail.includes(file))
      throw new ConfigurationError(`${file} extends itself. Remove that from its "extends".`);
    const base = readJson<Tsconfig>(file, { comments: true }) ?? {};
    return { ...inheritedOptions(base, dirname(file), [...trail, file]), ...base.compilerOptions };
  });
  return Object.assign({}, ...bases) as CompilerOptions;
}
