import type { Preset } from '@neutrino-kit/core';
import type { EslintOptions } from './options';
import { defineStyle } from './preset';

/** `eslint()` with Airbnb's rules for JavaScript and React. */
const airbnb: Preset<EslintOptions> = defineStyle('airbnb');

export default airbnb;
