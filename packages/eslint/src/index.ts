import type { Preset } from '@neutrino-kit/core';
import type { EslintOptions } from './options';
import { eslint as preset } from './preset';

export type { EslintOptions, Eslintrc, LintOptions } from './options';

/** Configures ESLint, and lints during the build. */
const eslint: Preset<EslintOptions> = preset;

export default eslint;
