import { IDS } from '@neutrino-kit/base';
import { isPlainObject, type Use } from '@neutrino-kit/chain';
import type { Neutrino, Project } from '@neutrino-kit/core';
import { resolveFrom } from '@neutrino-kit/core/packages';
import { dirname } from 'node:path';
import type { Place } from '../../tree/describe';
import { call, code, member, type Field, type Fields, type Tree } from '../../tree/tree';
import { SUPPORT } from '../needs';
import type { Writer } from '../writer';
import { without, type Configs } from './tool';

type Globals = Record<string, unknown>;

/** The lint preset's flat config, which also tells where its plugins and parsers are from. */
interface FlatConfig extends Array<Record<string, unknown>> {
  __description?: { plugins: Record<string, string>; blocks: { parser?: string }[] };
  __runtime?: string;
}

const GENERATED = '{{webpack,rspack,jest,eslint}.config,.mocharc,test-compiler}.{js,cjs}';

const lintUse = ({ config }: Neutrino): Use | undefined =>
  config.module.rules.get(IDS.lintRule)?.uses.get(IDS.eslintUse);

/** Whether ESLint's settings are in a file of the project already. */
export const hasOwnLintConfig = (neutrino: Neutrino): boolean =>
  Object(lintUse(neutrino)?.get('options')).useEslintrc === true;

/** Makes the build lint by the project's ESLint file, so that its config need not repeat the rules. */
export function useOwnLintConfig(neutrino: Neutrino): void {
  lintUse(neutrino)?.tap((options) => ({ ...options, useEslintrc: true }));
}

/** The module at a path, as ESLint gets it. */
function loaded(file: string): { value: unknown; keys: string[] } {
  const value = require(file) as { __esModule?: boolean; default?: unknown };
  return value.__esModule && value.default
    ? { value: value.default, keys: ['default'] }
    : { value, keys: [] };
}

const filled = (object: object): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(object).filter(
      ([, value]) => !isPlainObject(value) || Object.keys(value).length > 0,
    ),
  );

/** A block without what goes without saying. */
function tidy(block: Record<string, unknown>, root: string): object {
  const short = filled({ ...block, languageOptions: filled(block.languageOptions ?? {}) });
  // A block that has only `ignores` would hide those files from every other block.
  const settings = Object.keys(without(short, 'basePath', 'ignores', 'name'));
  return without(settings.length > 0 ? short : block, block.basePath === root ? 'basePath' : '');
}

/** Globals as spreads of the `globals` package's sets, and the rest by name. */
function foldGlobals(given: Globals, file: string, writer: Writer, place: Place): Tree {
  const rest = { ...given };
  const all = require(file) as Record<string, Globals>;
  const sets = Object.entries(all)
    .map(([name, set]) => ({ name, entries: Object.entries(set) }))
    .sort((a, b) => b.entries.length - a.entries.length);
  const spreads: Field[] = [];
  for (const { name, entries } of sets) {
    // ESLint always knows the globals of ES5.
    const isCovered = entries.every(([key]) => key in given || key in all.es5);
    const fresh = entries.filter(([key, value]) => rest[key] === value);
    // A later spread would undo an earlier one's value.
    const clashes = entries.some(
      ([key, value]) => key in given && !(key in rest) && given[key] !== value,
    );
    if (!isCovered || clashes || fresh.length < 5) continue;
    fresh.forEach(([key]) => delete rest[key]);
    spreads.push([name, code(writer.load({ file, keys: [] }, place) + member(name)), 'spread']);
  }
  const own = writer.write(rest) as Fields;
  return { kind: 'fields', fields: [...spreads, ...own.fields] };
}

/** ESLint's flat config, with each plugin and parser loaded by its name. */
export function eslintConfigs(project: Project, writer: Writer): Configs {
  const flat = project.output('eslint') as FlatConfig;
  const { plugins = {}, blocks = [] } = flat.__description ?? {};
  const near = (dir: string | undefined, name: string): string | undefined =>
    dir && resolveFrom(dirname(dir), name);
  const globals = near(near(flat.__runtime, '@eslint/eslintrc'), 'globals');
  const compat = near(flat.__runtime, '@eslint/compat');
  const parsers = blocks.flatMap(({ parser }) => parser ?? []);

  const config = [
    { name: 'generated', ignores: [`${SUPPORT}/`, GENERATED] },
    ...flat.map((block) => tidy(block, writer.root)),
  ];
  const tree = writer.write(config, (value, place) => {
    const [parent, key] = place.keys.slice(-2);
    if (parent === 'languageOptions' && key === 'globals' && globals)
      return foldGlobals(value, globals, writer, place);
    const isPlugin = parent === 'plugins' && Object.hasOwn(plugins, key);
    const file = isPlugin ? plugins[key] : parsers.find((path) => loaded(path).value === value);
    if (!file) return undefined;
    const module = loaded(file);
    const name = code(writer.load({ file, keys: module.keys }, place));
    if (module.value === value || !compat) return name;
    return call(writer.load({ file: compat, keys: ['fixupPluginRules'] }, place), name);
  });
  return { 'eslint.config': tree };
}
