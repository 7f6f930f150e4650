import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { installCommand, resolveFrom } from '@neutrino-kit/core/packages';
import { describe } from './describe';
import { pluginOfRule, pluginPackage } from './describe/names';
import type { Eslintrc } from './options';
import { loadModule, type Block, type LintPluginModule } from './runtime/flat';
import { optionsOf } from './state';

/** Configs whose plugins load the TypeScript compiler, and that hold nothing to translate. */
const UNREAD = ['plugin:jest/recommended', 'plugin:@typescript-eslint/recommended'];

// Without a slash, eslintrc would match the name in every folder.
const anchored = (glob: string): string => (glob.includes('/') ? glob : `./${glob}`);

function toOverride({ files: [files, ...more] = [['**/*']], ignores, ...config }: Block): object {
  return {
    files: files.map(anchored),
    ...(ignores && { excludedFiles: ignores.map(anchored) }),
    ...(more.length > 0 ? { overrides: [toOverride({ ...config, files: more })] } : config),
  };
}

/** These targets' configuration as one eslintrc object. */
export function toEslintrc(targets: readonly Neutrino[]): Eslintrc {
  const { root, files, ignores, plugins, blocks } = describe(targets, UNREAD);
  // eslintrc names plugins, and ESLint finds them from the project: perhaps another copy than a rule set's own.
  const from = optionsOf(targets[0])?.resolvePluginsRelativeTo ?? root;
  const copies = new Map(
    Object.keys(plugins).map((id) => [id, resolveFrom(from, pluginPackage(id))]),
  );
  const missing = [...copies].flatMap(([id, path]) => (path ? [] : pluginPackage(id)));
  if (missing.length > 0) {
    throw new ConfigurationError(
      `In eslintrc form, ESLint finds only the plugins that the project itself installs. Use .eslint() in eslint.config.js, or run: ${installCommand(root, missing)}`,
    );
  }
  const exists = ([rule]: [string, unknown]): boolean => {
    const id = pluginOfRule(rule) ?? '';
    const copy = copies.get(id);
    return (
      !copy ||
      copy === plugins[id] ||
      rule.slice(id.length + 1) in (loadModule<LintPluginModule>(copy).rules ?? {})
    );
  };
  const usable = blocks.map((block) =>
    block.rules
      ? { ...block, rules: Object.fromEntries(Object.entries(block.rules).filter(exists)) }
      : block,
  );
  const top = usable[0].files || usable[0].ignores ? {} : usable.shift();
  return {
    root: true,
    env: {},
    globals: {},
    parser: 'espree',
    parserOptions: {},
    rules: {},
    ...top,
    plugins: Object.keys(plugins),
    ignorePatterns: ignores,
    // An override's `files` also tells ESLint which files of a folder to lint.
    overrides: [{ files }, ...usable.map(toOverride)] as Eslintrc['overrides'],
  };
}
