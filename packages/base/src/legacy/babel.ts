import type { Neutrino } from '@neutrino-kit/core';
import {
  babelItemName,
  babelItemOptions,
  findBabelItem,
  tapBabelItem,
  type BabelOptions,
} from '../babel/items';
import { HOT_LOADER, replacesHotLoader } from './hot-loader';

interface Proposal {
  /** Transforms that must run with it. */
  with?: readonly string[];
  /** What its `loose` option stands for. */
  loose?: readonly string[];
}

/** Syntax that had its own Babel plugin before it became standard and a part of preset-env. */
export const STANDARD_SYNTAX: Readonly<Record<string, Proposal>> = {
  'class-properties': {
    with: ['private-methods', 'private-property-in-object', 'class-static-block'],
    loose: ['setPublicClassFields', 'privateFieldsAsProperties'],
  },
  'private-methods': {
    with: ['class-properties', 'private-property-in-object', 'class-static-block'],
    loose: ['privateFieldsAsProperties'],
  },
  'private-property-in-object': { loose: ['privateFieldsAsProperties'] },
  'class-static-block': {},
  'optional-chaining': { loose: ['noDocumentAll'] },
  'nullish-coalescing-operator': { loose: ['noDocumentAll'] },
  'object-rest-spread': { loose: ['setSpreadProperties', 'objectRestNoSymbols'] },
  'logical-assignment-operators': {},
  'numeric-separator': {},
  'optional-catch-binding': {},
  'export-namespace-from': {},
  'async-generator-functions': {},
  'json-strings': {},
  'unicode-property-regex': {},
};

const PARSED_ANYWAY = ['dynamic-import', 'import-meta', 'top-level-await', 'bigint'];

/** For a Babel plugin's package that preset-env has made needless: its kind and its syntax. */
export function standardSyntaxOf(name: string): { kind: string; syntax: string } | undefined {
  const [, kind, syntax] = /^@babel\/plugin-(proposal|transform|syntax)-(.+)$/.exec(name) ?? [];
  const known =
    Object.hasOwn(STANDARD_SYNTAX, syntax) || (kind === 'syntax' && PARSED_ANYWAY.includes(syntax));
  return known ? { kind, syntax } : undefined;
}

/** Folds plugins for standard syntax into preset-env, so that they need no install and no order. */
export function moderniseBabel(options: BabelOptions, neutrino: Neutrino): BabelOptions {
  if (!findBabelItem(options, 'presets', '@babel/preset-env')) return options;
  const include: string[] = [];
  const assumptions: Record<string, boolean> = {};

  const plugins = (options.plugins ?? []).filter((item) => {
    const name = babelItemName(item, 'plugins') ?? '';
    if (name === HOT_LOADER) return !replacesHotLoader(neutrino);
    const { kind, syntax } = standardSyntaxOf(name) ?? {};
    if (!syntax || kind === 'syntax') return !syntax;
    const { with: others = [], loose = [] } = STANDARD_SYNTAX[syntax];
    const assumed = babelItemOptions(item).loose ? loose : [];
    include.push(...[syntax, ...others].map((transform) => `transform-${transform}`));
    for (const assumption of assumed) assumptions[assumption] = true;
    if (kind === 'proposal') {
      const fix =
        assumed.length > 0
          ? `set babel.assumptions: { ${assumed.map((a) => `${a}: true`).join(', ')} } instead`
          : 'you can remove it';
      neutrino.warn(`${name} is now a part of @babel/preset-env: ${fix}.`);
    }
    return false;
  });

  const result: BabelOptions = { ...options, plugins };
  if (Object.keys(assumptions).length > 0)
    result.assumptions = { ...assumptions, ...(options.assumptions as object) };
  if (include.length === 0) return result;
  return tapBabelItem(result, 'presets', '@babel/preset-env', (env) => ({
    ...env,
    include: [...new Set([...((env.include as unknown[]) ?? []), ...include])],
  }));
}
