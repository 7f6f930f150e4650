import type { Rule, Use } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import type { Eslintrc, LintOptions } from './options';

/** What the preset keeps for its adapters. */
export interface State {
  /** Held here, so that the command line still has a config once the rule is deleted from the build. */
  rule: Rule;
  use: Use;
  /** The `baseConfig` that the user passed. */
  given: Eslintrc;
  prettier: boolean;
}

export const STATE_KEY = 'eslint.state';

export const DEFAULTS: Eslintrc = {
  root: true,
  extends: [],
  plugins: [],
  env: { es6: true, es2024: true },
  globals: { process: true },
  parserOptions: { ecmaVersion: 'latest', sourceType: 'module', ecmaFeatures: { jsx: true } },
  settings: {},
  rules: {},
  overrides: [],
};

export const stateOf = ({ shared }: Neutrino): State => shared.get(STATE_KEY) as State;

/** The options of the use `eslint`; `undefined` for a target with no lint preset. */
export const optionsOf = (neutrino: Neutrino): LintOptions | undefined =>
  neutrino.shared.has(STATE_KEY)
    ? ((stateOf(neutrino).use.get('options') ?? {}) as LintOptions)
    : undefined;
