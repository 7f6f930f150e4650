/** @jest-config-loader-options {"transpileOnly": true, "skipProject": true, "compilerOptions": {"moduleResolution": "bundler"}} */
import neutrino from '@neutrino-kit/core';

export default neutrino(undefined, { mode: 'test' }).jest();
