import type { Neutrino } from '@neutrino-kit/core';

/** The sources that tsc finds for an import of each kind of output. */
const SOURCES = { js: ['ts', 'tsx'], jsx: ['tsx'], mjs: ['mts'], cjs: ['cts'] };

/** Adds TypeScript's extensions, and lets `./a.js` name `a.ts`, as it does for tsc. */
export function addExtensions(neutrino: Neutrino): void {
  neutrino.addSupportedExtensions('ts', 'tsx');
  const { extensionAlias } = neutrino.config.resolve;
  const added = new Set<string>();
  neutrino.follow(() => {
    for (const [output, sources] of Object.entries(SOURCES)) {
      if (added.has(output) || !neutrino.options.extensions.includes(sources[0])) continue;
      added.add(output);
      const dotted = [output, ...sources].map((extension) => `.${extension}`);
      if (!extensionAlias.has(dotted[0])) extensionAlias.set(dotted[0], dotted);
    }
  });
}
