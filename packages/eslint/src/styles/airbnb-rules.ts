import type { Neutrino } from '@neutrino-kit/core';
import type { LazyConfig } from '../describe/expand';
import type { FlatConfig } from '../describe/from-flat';
import { literal } from '../describe/names';
import { loadRuleSet, rulesOf } from './rule-set';

type Configs = Record<'base' | 'react', Record<'recommended' | 'hooks', FlatConfig[]>>;

const EXTRANEOUS = 'import/no-extraneous-dependencies';

/** Airbnb's rules under their original names, fitted to the project's extensions and folders. */
export function airbnbRules(
  neutrino: Neutrino,
  pick: (configs: Configs) => FlatConfig[],
): ReturnType<LazyConfig> {
  const { root, tests, extensions } = neutrino.options;
  const { loaded, from } = loadRuleSet<{ configs: Configs }>(
    neutrino,
    'eslint-config-airbnb-extended/legacy',
    'eslint-config-airbnb-extended',
  );
  const { plugins, rules } = rulesOf(pick(loaded.configs));
  const [, { devDependencies }] = rules[EXTRANEOUS] as [unknown, { devDependencies: string[] }];
  const scripts = extensions.filter((extension) => extension !== 'vue');
  const allowDevelopment = (allowed: boolean) => ({
    [EXTRANEOUS]: ['error', { devDependencies: allowed, optionalDependencies: false }],
  });
  return {
    from,
    plugins,
    env: { node: true },
    settings: { 'import/ignore': ['node_modules'] },
    rules: {
      ...rules,
      'import/extensions': [
        'error',
        'ignorePackages',
        Object.fromEntries(scripts.map((extension) => [extension, 'never'])),
      ],
      ...allowDevelopment(false),
    },
    // The rule would match its own globs from the working directory.
    overrides: [
      {
        files: [
          ...devDependencies.filter((glob) => glob.endsWith('**')),
          `./${literal(root, tests)}/**`,
          ...[
            '*.config.*',
            '*.conf.*',
            '*.setup.*',
            'setupTests.*',
            'gulpfile.*',
            'Gruntfile.*',
            '.*rc.*',
            '*.stories.*',
            '*{.,_}{test,spec}.*',
          ],
        ],
        rules: allowDevelopment(true),
      },
    ],
  };
}
