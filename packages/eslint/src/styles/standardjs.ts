import type { LazyConfig } from '../describe/expand';
import type { FlatConfig } from '../describe/from-flat';
import { loadRuleSet, rulesOf } from './rule-set';

type Neostandard = (() => FlatConfig[]) | { neostandard(): FlatConfig[] };

const standardjs: LazyConfig = (neutrino) => {
  // Later versions need Node 22.
  const { loaded, from } = loadRuleSet<Neostandard>(neutrino, 'neostandard', 'neostandard@0.13');
  const { plugins, rules } = rulesOf(
    typeof loaded === 'function' ? loaded() : loaded.neostandard(),
  );
  return {
    from,
    plugins,
    rules: {
      ...rules,
      // The spelling that every version of the plugin takes: in eslintrc form, the project's copy runs.
      '@stylistic/object-property-newline': ['error', { allowAllPropertiesOnSameLine: true }],
    },
    env: { node: true },
    globals: { document: 'readonly', navigator: 'readonly', window: 'readonly' },
  };
};

export default standardjs;
