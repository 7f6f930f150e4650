import type { Neutrino } from '@neutrino-kit/core';
import { installedVersion, packageDir, requirePackages } from '@neutrino-kit/core/packages';
import { realpathSync } from 'node:fs';
import { mergeBabel, type BabelOptions } from './babel/items';
import { findBrowserslist } from './browserslist';
import compileLoader from './compile-loader';
import { COMPILER_KEY } from './compiler';
import { followSet } from './follow';
import { IDS } from './ids';
import type { BaseOptions } from './options';

function polyfills(neutrino: Neutrino): object {
  const declared = neutrino.getDependencyVersion('core-js');
  if (declared === false) return { useBuiltIns: false };
  // The minor version decides which polyfills exist.
  const version = installedVersion(neutrino.options.root, 'core-js') ?? declared?.version ?? '3.0';
  return { useBuiltIns: 'usage', corejs: version.split('.').slice(0, 2).join('.') };
}

/** Adds the `compile` rule, for the source, the tests and the listed dependencies. */
export function addCompileRule(neutrino: Neutrino, options: BaseOptions): void {
  const { babel = {}, compiler, transpileDependencies = [] } = options;
  const { root, debug } = neutrino.options;
  const queries = options.targets ? undefined : findBrowserslist(neutrino)?.queries;
  const targets = options.targets || (queries ? { browsers: queries } : {});
  const env = { debug, targets, shippedProposals: true, ...polyfills(neutrino) };
  const defaults: BabelOptions = {
    presets: [[require.resolve('@babel/preset-env'), env]],
    plugins: [],
  };
  // Dependencies may be CommonJS, which must not be given import statements.
  if (transpileDependencies.length > 0) defaults.sourceType = 'unambiguous';

  requirePackages(root, 'transpileDependencies', transpileDependencies);
  const dependencies = transpileDependencies.map((name) =>
    realpathSync(packageDir(root, name) as string),
  );

  neutrino.shared.set(COMPILER_KEY, compiler);
  neutrino.use(compileLoader({ babel: mergeBabel(defaults, babel, root) }));
  const { include } = neutrino.config.module.rule(IDS.compileRule);
  followSet(neutrino, include, () => [
    neutrino.options.source,
    neutrino.options.tests,
    ...dependencies,
  ]);
}
