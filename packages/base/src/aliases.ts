import type { Neutrino } from '@neutrino-kit/core';

/** One entry of `resolve.alias`, as webpack reads it. */
export interface Alias {
  /** The request, without a closing `$`. It may hold one `*`. */
  name: string;
  /** Whether only the request itself matches, and not `name/...`. */
  exact: boolean;
  /** Tried in order: absolute paths, packages, or paths relative to the importing file. `false` is an empty module. */
  targets: (string | false)[];
}

/** The chain's aliases in the order that webpack tries them, for the tools that must agree with it. */
export function aliasesOf({ config }: Neutrino): Alias[] {
  const aliases = (config.resolve.toConfig().alias ?? {}) as
    | Record<string, Alias['targets'] | string | false>
    | { name: string; alias: Alias['targets'] | string | false; onlyModule?: boolean }[];
  if (Array.isArray(aliases)) {
    return aliases.map(({ name, alias, onlyModule = false }) => ({
      name,
      exact: onlyModule,
      targets: [alias].flat(),
    }));
  }
  return Object.entries(aliases).map(([key, target]) => ({
    name: key.replace(/\$$/, ''),
    exact: key.endsWith('$'),
    targets: [target].flat(),
  }));
}
