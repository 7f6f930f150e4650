import { foreignPaths } from '@neutrino-kit/base';
import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { ancestors, contains } from '@neutrino-kit/core/files';
import { packageDir } from '@neutrino-kit/core/packages';
import { dirname } from 'node:path';
import type { Eslintrc, LintOptions } from '../options';
import type { Block, Description } from '../runtime/flat';
import { optionsOf, stateOf } from '../state';
import { Expander, type Expanded } from './expand';
import { fold } from './fold';
import { generated, ignorePaths, rebase, userIgnores } from './ignores';
import { importSettings } from './imports';
import { layersOf } from './layers';
import { moderniseRules } from './legacy';
import { isOff, literal, pluginOfRule } from './names';
import { chooseParser } from './parser';
import { withTypescript } from './typescript';

/** Files that Node runs, whatever the project is built for. */
const TOOL_FILES: Eslintrc = {
  overrides: [
    { files: ['*.config.js', '*.config.mjs', 'karma.conf.js', '*.cjs'], env: { node: true } },
    { files: ['*.cjs'], parserOptions: { sourceType: 'script' } },
  ],
};

// A preset turns a rule off where its findings would be false, so no shareable config turns it on again.
function facts(blocks: Expanded[]): Expanded[] {
  return blocks
    .filter(({ shared }) => !shared)
    .map(({ files, ignores, parser, rules = {} }) => ({
      ...(files && { files }),
      ...(ignores && { ignores }),
      ...(parser && { parser }),
      rules: Object.fromEntries(Object.entries(rules).filter(([, setting]) => isOff(setting))),
    }))
    .filter(({ parser, rules }) => parser ?? Object.keys(rules).length > 0);
}

// eslint-plugin-react prints a warning unless it is told a version, or can detect one.
function reactSettings(
  blocks: Block[],
  plugins: Record<string, string>,
  { options }: Neutrino,
): Block {
  const isSet = blocks.some(({ settings }) => Object.hasOwn(Object(settings?.react), 'version'));
  if (isSet || !plugins.react) return {};
  return {
    settings: { react: { version: packageDir(options.root, 'react') ? 'detect' : '19.0' } },
  };
}

function blocksOf(
  neutrino: Neutrino,
  options: LintOptions,
  expander: Expander,
  root: string,
  unread: readonly string[],
): Block[] {
  const layers = layersOf(neutrino, options);
  const { extends: userExtends, ...userOwn } = layers.user;
  const defaults = [...expander.expand(layers.defaults), ...expander.expand(TOOL_FILES)];
  const presets = expander.expand(layers.presets, unread);
  const extended = expander.expand({ extends: userExtends });
  const prettier = expander.expand({ extends: stateOf(neutrino).prettier ? 'prettier' : [] });
  const user = expander.expand(userOwn);

  const stylistic = new Set(
    defaults.flatMap(({ rules = {} }) =>
      Object.keys(rules).filter((rule) => rule.startsWith('@stylistic/')),
    ),
  );
  const modernise = (blocks: Expanded[], names: ReadonlySet<string> = stylistic): Expanded[] =>
    blocks.map((block) => moderniseRules(block, names, neutrino));
  const ours = [...defaults, ...presets, ...modernise(extended), ...prettier, ...facts(presets)];
  const theirs = modernise(user);
  for (const [rule, setting] of [...ours, ...theirs].flatMap(({ rules = {} }) =>
    Object.entries(rules),
  )) {
    const plugin = pluginOfRule(rule);
    if (plugin && !isOff(setting)) expander.addPlugin(plugin);
  }
  const imports = importSettings([...ours, ...theirs], expander.plugins, neutrino);
  const react = reactSettings([...ours, ...theirs], expander.plugins, neutrino);
  const blocks = chooseParser([...ours, imports, ...theirs, react], neutrino, expander.locator);
  expander.locator.assertFound();
  return fold(withTypescript(blocks, expander.plugins, root));
}

// Targets with roots of their own share the ESLint config that lies beside their config file.
function commonRoot(targets: readonly Neutrino[]): string {
  const roots = [...new Set(targets.map(({ options }) => options.root))];
  const { file } = targets[0];
  if (roots.length > 1 && file) roots.push(dirname(file));
  return (
    ancestors(roots[0]).find((dir) => roots.every((other) => contains(dir, other))) ?? roots[0]
  );
}

/**
 * The ESLint configuration of these targets, each for all but the other targets' own files.
 * A config in `unread` that a preset extends is left for ESLint to load.
 */
export function describe(
  targets: readonly Neutrino[],
  unread: readonly string[] = [],
): Description {
  const root = commonRoot(targets);
  const plugins: Description['plugins'] = {};
  const [everywhere] = targets.map((target) =>
    foreignPaths(target).filter((path) =>
      targets.every((other) => foreignPaths(other).some((outer) => contains(outer, path))),
    ),
  );
  const ignores = [...generated(root, targets[0]), ...ignorePaths(root, everywhere)];

  const blocks = targets.flatMap((neutrino) => {
    const options = optionsOf(neutrino) ?? {};
    if (options.useEslintrc) {
      throw new ConfigurationError(
        "eslint.useEslintrc is true, so the project's own ESLint config file holds the settings, and there are none to generate. Remove the option, or write the settings in that file.",
      );
    }
    const expander = new Expander(
      neutrino,
      root,
      plugins,
      [options.resolvePluginsRelativeTo ?? []].flat(),
    );
    const own = blocksOf(neutrino, options, expander, root, unread);
    ignores.push(
      ...rebase(root, neutrino, expander.ignores),
      ...userIgnores(root, neutrino, options),
    );
    const foreign = foreignPaths(neutrino).flatMap((path) => [
      literal(root, path),
      `${literal(root, path)}/**`,
    ]);
    return foreign.length === 0
      ? own
      : own.map((block) => ({ ...block, ignores: [...(block.ignores ?? []), ...foreign] }));
  });
  const extensions = new Set([
    'js',
    'cjs',
    'mjs',
    ...targets.flatMap(({ options }) => options.extensions),
  ]);
  return {
    root,
    files: [...extensions].map((extension) => `**/*.${extension}`),
    ignores: [...new Set(ignores)],
    plugins,
    blocks,
  };
}
