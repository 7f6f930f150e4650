import type { Preset } from '@neutrino-kit/core';
import type { EslintOptions } from './options';
import { defineStyle } from './preset';

/** `eslint()` with Airbnb's rules for JavaScript. */
const airbnbBase: Preset<EslintOptions> = defineStyle('airbnb-base');

export default airbnbBase;
