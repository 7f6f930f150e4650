import type { Neutrino } from '@neutrino-kit/core';
import { media, style } from '@neutrino-kit/core/extensions';

/** The path of the module that an alias to `false` resolves to. */
export const emptyModule = (): string => require.resolve('../runtime/empty-stub');

/** The extensions of assets, and the module that stands in for each kind. */
export function stubsOf({ options: { extensions } }: Neutrino): [string[], string][] {
  const assets = (list: readonly string[]): string[] =>
    list.filter((extension) => !extensions.includes(extension));
  return [
    [assets(media), require.resolve('../runtime/file-stub')],
    [assets(style), require.resolve('../runtime/style-stub')],
  ];
}
