import type { Neutrino } from '@neutrino-kit/core';
import {
  babelItemName,
  babelItemOptions,
  findBabelItem,
  tapBabelItem,
  type BabelOptions,
} from '../babel/items';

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

/** Folds plugins for standard syntax into preset-env, so that they need no install and no order. */
export function moderniseBabel(options: BabelOptions, neutrino: Neutrino): BabelOptions {
  if (!findBabelItem(options, 'presets', '@babel/preset-env')) return options;
  const include: string[] = [];
  const assumptions: Record<string, boolean> = {};

  const plugins = (options.plugins ?? []).filter((item) => {
    const name = babelItemName(item, 'plugins') ?? '';
    const [, kind, syntax] = /^@babel\/plugin-(proposal|transform|syntax)-(.+)$/.exec(name) ?? [];
    if (kind === 'syntax')
      return !(Object.hasOwn(STANDARD_SYNTAX, syntax) || PARSED_ANYWAY.includes(syntax));
    if (!kind || !Object.hasOwn(STANDARD_SYNTAX, syntax)) return true;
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
