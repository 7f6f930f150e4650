import { usesOf } from '@neutrino-kit/base';
import type { Neutrino, Translation } from '@neutrino-kit/core';
import { locate } from './locate';
import { WEBPACK_TO_RSPACK } from './table';

function loaderFor(neutrino: Neutrino, twin: string): string {
  const [request, exported] = twin.split('#');
  if (!exported) return twin;
  return (require(locate(neutrino, request)) as Record<string, { loader: string }>)[exported]
    .loader;
}

/** Swaps each loader that has a twin. The others run on Rspack as they are. */
export const translateLoaders: Translation = (config, { neutrino }) => {
  for (const [name, twin] of Object.entries(WEBPACK_TO_RSPACK.loaders)) {
    for (const use of usesOf(config, name)) {
      if (name === 'swc-loader') {
        // The built-in loader reads no .swcrc, so a user's loader that may need one stays.
        const { swcrc, ...options } = Object(use.get('options')) as Record<string, unknown>;
        if (swcrc !== false) continue;
        use.options(options);
      }
      use.loader(loaderFor(neutrino, twin));
    }
  }
};
