import type { Preset } from '@neutrino-kit/core';
import type { EslintOptions } from './options';
import { defineStyle } from './preset';

/** `eslint()` with the rules of JavaScript Standard Style. */
const standardjs: Preset<EslintOptions> = defineStyle('standardjs');

export default standardjs;
