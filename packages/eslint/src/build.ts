import { IDS } from '@neutrino-kit/base';
import type Config from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { contains } from '@neutrino-kit/core/files';
import { requirePackages, resolveFrom } from '@neutrino-kit/core/packages';
import { describe } from './describe';
import type { LintOptions } from './options';
import type { PluginOptions } from './runtime/plugin';
import { optionsOf } from './state';

const PLUGIN_KEYS = [
  'cache',
  'emitError',
  'eslintPath',
  'failOnError',
  'failOnWarning',
  'fix',
  'fixTypes',
  'formatter',
  'outputReport',
  'quiet',
] as const;

// ESLint 9 moved these out of its core.
const REMOVED_FORMATTERS = [
  'checkstyle',
  'codeframe',
  'compact',
  'jslint-xml',
  'junit',
  'table',
  'tap',
  'unix',
  'visualstudio',
];

function formatterOf(
  neutrino: Neutrino,
  formatter: LintOptions['formatter'],
): LintOptions['formatter'] {
  const request = `eslint-formatter-${String(formatter)}`;
  if (
    !REMOVED_FORMATTERS.includes(formatter as string) ||
    resolveFrom(neutrino.options.root, request)
  )
    return formatter;
  neutrino.warn(
    `ESLint no longer has the formatter "${String(formatter)}": using 'stylish'. Install ${request} to keep it.`,
  );
  return 'stylish';
}

/** Moves the use's options to the plugin that lints what the rule matches, or removes the rule. */
export function translateLint(config: Config, neutrino: Neutrino, build: boolean): void {
  const use = config.module.rules.get(IDS.lintRule)?.uses.get(IDS.eslintUse);
  const loader = require.resolve('./runtime/loader');
  if (use?.get('loader') !== loader) return;
  if (!build) return void config.module.rules.delete(IDS.lintRule);

  const options = (use.get('options') ?? {}) as LintOptions;
  const cwd = options.cwd ?? neutrino.options.root;
  if (!options.eslintPath && !resolveFrom(__dirname, 'eslint'))
    requirePackages(cwd, 'Linting', ['eslint@9']);
  if (!contains(cwd, neutrino.options.source))
    neutrino.warn(
      `ESLint skips ${neutrino.options.source}, which is outside ${cwd}. Set options.root to a folder that holds it.`,
    );
  // Every target's part, as on the command line: files that targets share get the same findings.
  const targets = neutrino.targets.filter(
    (target) => optionsOf(target) && !optionsOf(target)?.useEslintrc,
  );
  const args: PluginOptions = {
    ...Object.fromEntries(
      PLUGIN_KEYS.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]),
    ),
    formatter: formatterOf(neutrino, options.formatter),
    cwd,
    ...(!options.useEslintrc && { description: describe(targets) }),
  };
  use.delete('options');
  config.plugin('lint').use(`${require.resolve('./runtime/plugin')}#LintPlugin`, [args]);
}
