/** @jest-config-loader-options {"transpileOnly": true, "skipProject": true, "compilerOptions": {"module": "node16", "target": "es2022"}} */
import neutrino from '@neutrino-kit/core';

export default neutrino(undefined, { mode: 'test' }).jest();
