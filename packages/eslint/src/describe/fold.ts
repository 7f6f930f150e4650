import { deepClone, deepMerge, isPlainObject } from '@neutrino-kit/chain';
import { isDeepStrictEqual as equal } from 'node:util';
import type { Block } from '../runtime/flat';

/** As in ESLint: a severity alone keeps the earlier options, and anything more replaces them. */
export function mergeRule(earlier: unknown, later: unknown): unknown {
  const options = [earlier].flat().slice(1);
  return [later].flat().length === 1 && options.length > 0
    ? [...[later].flat(), ...options]
    : later;
}

function merge(earlier: Block, later: Block): Block {
  const merged = deepMerge(
    earlier,
    { ...later, rules: {} },
    { arrays: 'replace' },
  ) as Required<Block>;
  for (const [rule, setting] of Object.entries(later.rules ?? {}))
    merged.rules[rule] = mergeRule(merged.rules[rule], deepClone(setting));
  return merged;
}

/** The part of `later` that `earlier` also sets. */
function common(later: object, earlier: object): object {
  const pairs = Object.entries(later).flatMap(([key, value]: [string, unknown]) => {
    if (!Object.hasOwn(earlier, key)) return [];
    const other = (earlier as Record<string, unknown>)[key];
    return [
      [
        key,
        isPlainObject(value) && isPlainObject(other)
          ? common(value as object, other as object)
          : value,
      ],
    ];
  });
  return Object.fromEntries(pairs) as object;
}

/** A block for some files, after later settings for every file. */
function overrule(block: Block, later: Block): Block {
  const { rules, parserOptions } = later;
  return merge(block, {
    ...common(later, block),
    // What an unread config sets is unknown.
    ...(block.extends && {
      extends: block.extends,
      rules,
      ...(parserOptions && { parserOptions }),
    }),
    // A parser for every file does not displace the one for TypeScript or Vue files.
    ...(block.parser && { parser: block.parser }),
  });
}

/** The same settings in eslintrc's shape: one block for every file, then those for some files. */
export function fold(blocks: Block[]): Block[] {
  let top: Block = {};
  let scoped: Block[] = [];
  for (const { files, ignores, ...settings } of blocks) {
    const last = scoped.at(-1);
    if (!files && !ignores) {
      top = merge(top, settings);
      scoped = scoped.map((block) => overrule(block, settings));
    } else if (last && !settings.extends && equal([last.files, last.ignores], [files, ignores]))
      scoped[scoped.length - 1] = merge(last, settings);
    else scoped.push(merge({ files, ...(ignores && { ignores }) }, settings));
  }
  return [top, ...scoped];
}
