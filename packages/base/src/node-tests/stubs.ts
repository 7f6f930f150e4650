import type { Neutrino } from '@neutrino-kit/core';
import { media, style } from '@neutrino-kit/core/extensions';
import { types } from 'node:util';
import { allRules, loaderOf, matchesCondition } from '../chain';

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

/** Files that a rule of the build turns into their text, or else into what `module` stands in for. */
export interface AssetRule {
  /** The source of a regular expression for their paths. */
  pattern: string;
  module?: string;
}

const TEXT = ['asset/source', 'raw-loader', 'html-loader'];
const URLS = ['asset', 'asset/inline', 'asset/resource', 'file-loader', 'url-loader'];
const STYLES = ['css', 'css/auto', 'css/global', 'css/module', 'css-loader'];

/** The build's rules for files that are no scripts, which tell what to do with those that `stubsOf` lacks. */
export function assetRules(neutrino: Neutrino): AssetRule[] {
  const [[mediaExtensions, fileStub], [styleExtensions, styleStub]] = stubsOf(neutrino);
  const known = [...mediaExtensions, ...styleExtensions];
  return allRules(neutrino.config).flatMap((rule): AssetRule[] => {
    const test: unknown = rule.get('test');
    if (!types.isRegExp(test) || rule.has('resourceQuery') || rule.has('issuer')) return [];
    // A rule for the usual assets, or for scripts, says nothing new.
    const words = /^\\\.\(?(?:\?:)?([\w|?]+)\)?\$$/.exec(test.source)?.[1].split('|');
    if (words?.every((word) => known.some((extension) => new RegExp(`^${word}$`).test(extension))))
      return [];
    if (['/a.js', '/a.json'].some((file) => matchesCondition(test, file))) return [];

    const kinds = [rule, ...rule.oneOfs.values()].flatMap((branch) => [
      branch.get('type'),
      ...branch.uses.values().map(loaderOf),
    ]);
    const is = (list: string[]): boolean => kinds.some((kind) => list.includes(kind as string));
    if (is(STYLES) || is(URLS))
      return [{ pattern: test.source, module: is(STYLES) ? styleStub : fileStub }];
    // After another loader, the text is no longer the file's.
    return is(TEXT) && kinds.filter(Boolean).length === 1 ? [{ pattern: test.source }] : [];
  });
}
