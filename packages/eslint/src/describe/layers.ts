import { LINT_FRAGMENTS } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';
import { dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual as equal } from 'node:util';
import type { Eslintrc, LintOptions } from '../options';
import { DEFAULTS, stateOf } from '../state';
import { mergeRule } from './fold';

/** A `baseConfig`, taken apart by who wrote what. */
export type Layers = Record<'defaults' | 'presets' | 'user', Eslintrc>;

const LISTS = ['extends', 'overrides', 'plugins', 'ignorePatterns'];
const MAPS = ['env', 'globals', 'parserOptions', 'rules', 'settings'];

type Part = [key: string, name: string | undefined, value: unknown];

function partsOf(config: Eslintrc): Part[] {
  return Object.entries(config).flatMap(([key, value]): Part[] => {
    if (LISTS.includes(key)) return [value ?? []].flat().map((item) => [key, undefined, item]);
    return MAPS.includes(key)
      ? Object.entries(value ?? {}).map(([name, item]) => [key, name, item])
      : [[key, undefined, value]];
  });
}

function assemble(parts: Part[]): Eslintrc {
  const config: Record<string, unknown> = {};
  for (const [key, name, value] of parts) {
    if (LISTS.includes(key)) config[key] = [...((config[key] ?? []) as unknown[]), value];
    else if (name === undefined) config[key] = value;
    else {
      const map = (config[key] ??= {}) as Record<string, unknown>;
      map[name] = key === 'rules' ? mergeRule(map[name], value) : value;
    }
  }
  return config;
}

// The use's own `rules`, `envs` and so on lie over `baseConfig`.
function overlay(options: LintOptions, root: string): Eslintrc {
  const enabled = (names: string[] = []) =>
    Object.fromEntries(
      names.map((name) => [name.replace(/:(true|false)$/, ''), !name.endsWith(':false')]),
    );
  const {
    configFile,
    parser,
    parserOptions,
    plugins,
    rules,
    allowInlineConfig,
    reportUnusedDisableDirectives,
  } = options;
  return {
    extends: (configFile && resolve(root, configFile)) || [],
    env: enabled(options.envs),
    globals: enabled(options.globals),
    parserOptions,
    plugins,
    rules,
    ...(parser && { parser }),
    ...(allowInlineConfig !== undefined && { noInlineConfig: !allowInlineConfig }),
    ...(reportUnusedDisableDirectives !== undefined && { reportUnusedDisableDirectives }),
  };
}

/**
 * In one eslintrc object, a preset's override would beat the user's rules. So each part of the
 * settled `baseConfig` goes back to its author, and what no preset wrote is the user's.
 */
export function layersOf(neutrino: Neutrino, options: LintOptions): Layers {
  const fragments = (neutrino.shared.get(LINT_FRAGMENTS) ?? []) as Eslintrc[];
  const authors: [keyof Layers, Part[]][] = [
    ['user', partsOf(stateOf(neutrino).given)],
    ['presets', fragments.flatMap(partsOf)],
    ['defaults', partsOf(DEFAULTS)],
  ];
  const isStyle = ([key, , value]: Part): boolean =>
    key === 'extends' && dirname(String(value)) === join(__dirname, '../styles');
  const authorOf = (part: Part): keyof Layers =>
    isStyle(part)
      ? 'defaults'
      : (authors.find(([, parts]) => parts.some((other) => equal(other, part)))?.[0] ?? 'user');
  const parts = partsOf(options.baseConfig ?? {});
  const by = (author: keyof Layers): Part[] => parts.filter((part) => authorOf(part) === author);
  return {
    defaults: assemble(by('defaults')),
    presets: assemble(by('presets')),
    user: assemble([...by('user'), ...partsOf(overlay(options, neutrino.options.root))]),
  };
}
