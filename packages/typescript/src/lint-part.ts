import { contributeLint } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';

/** The key in `neutrino.shared` of the options of `typescriptLint()`. */
export const LINT_KEY = 'typescript.lint';

/** Adds TypeScript's part to the lint preset. It is worked out last, from the settled project. */
export const contributeTypescriptLint = (neutrino: Neutrino): void =>
  contributeLint(neutrino, { extends: [require.resolve('./lint-config')] });
