import type { LazyConfig } from '../describe/expand';
import type { FlatConfig } from '../describe/from-flat';
import { loadRuleSet, rulesOf } from './rule-set';

type Neostandard = (() => FlatConfig[]) | { neostandard(): FlatConfig[] };

const standardjs: LazyConfig = (neutrino) => {
  // Later versions need Node 22.
  const { loaded, from } = loadRuleSet<Neostandard>(neutrino, 'neostandard', 'neostandard@0.13');
  return {
    from,
    ...rulesOf(typeof loaded === 'function' ? loaded() : loaded.neostandard()),
    env: { node: true },
    globals: { document: 'readonly', navigator: 'readonly', window: 'readonly' },
  };
};

export default standardjs;
