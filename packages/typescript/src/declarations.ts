import type { Handler, Neutrino } from '@neutrino-kit/core';
import { requirePackages } from '@neutrino-kit/core/packages';
import type { Tsconfig } from './options';
import type { DeclarationOptions } from './runtime/declarations';

const PLUGIN_ID = 'emitTypescriptDeclaration';

/** Adds the plugin that emits `.d.ts` files. Its arguments are worked out from the settled project. */
export function addDeclarations(neutrino: Neutrino, tsconfig: Handler<Tsconfig>): void {
  // Karma bundles the tests, and needs no declarations.
  if (neutrino.mode === 'test') return;
  neutrino.config
    .plugin(PLUGIN_ID)
    .use(`${require.resolve('./runtime/declarations')}#DeclarationPlugin`, [{}]);
  neutrino.translate('declarations', 'optimise', (config) => {
    const { root, source, mains } = neutrino.options;
    if (!config.plugins.has(PLUGIN_ID)) return;
    requirePackages(root, 'Emitting declarations', ['typescript']);
    const entries = Object.fromEntries(
      Object.entries(mains).map(([name, { entry }]) => [name, entry]),
    );
    const options: DeclarationOptions = { root, source, entries, tsconfig: tsconfig(neutrino) };
    config.plugin(PLUGIN_ID).tap(([given]) => [{ ...options, ...(given as object) }]);
  });
}
