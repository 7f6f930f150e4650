import { aliasesOf, IDS } from '@neutrino-kit/base';
import {
  compilerModule,
  emptyModule,
  missingEnv,
  packSettings,
  stubsOf,
} from '@neutrino-kit/base/node-tests';
import { deepClone } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { requirePackages } from '@neutrino-kit/core/packages';
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import type { MochaOptions } from './index';
import type { HookOptions, Sources } from './runtime/options';

function sourcesOf({ config, options }: Neutrino): Sources {
  const included: unknown[] = (
    config.module.rules.get(IDS.compileRule)?.include.values() ?? []
  ).flat();
  const folders = [
    options.root,
    options.source,
    options.tests,
    ...included.filter((item) => typeof item === 'string'),
  ];
  return {
    extensions: options.extensions,
    // Node loads a file under its real path.
    folders: [
      ...new Set(folders.map((folder) => (existsSync(folder) ? realpathSync(folder) : folder))),
    ],
    patterns: included.filter(types.isRegExp).map(({ source }) => source),
  };
}

function hookUrl(neutrino: Neutrino): string {
  const own = neutrino.options.extensions.map((extension) => `.${extension}`);
  const { extensions = own, extensionAlias, modules } = neutrino.config.resolve.toConfig();
  const options: HookOptions = {
    sources: sourcesOf(neutrino),
    compiler: { module: compilerModule(), settings: packSettings(neutrino) },
    resolve: {
      alias: aliasesOf(neutrino).map(({ name, exact, targets }) => ({
        name,
        onlyModule: exact,
        alias: targets,
      })),
      extensions: extensions.filter((extension) => extension !== '...'),
      extensionAlias,
      modules: modules?.map((folder) => (folder === '...' ? 'node_modules' : folder)),
    },
    stubs: stubsOf(neutrino),
    empty: emptyModule(),
    env: { NODE_ENV: neutrino.mode, ...missingEnv(neutrino) },
  };
  // Mocha splits a `require` at commas, and spawns with it as an argument.
  const file = pathToFileURL(require.resolve('./runtime/register.mjs')).href.replaceAll(',', '%2C');
  return `${file}?${encodeURIComponent(JSON.stringify(options))}`;
}

/** Mocha's configuration for one target. */
export function mochaConfig(neutrino: Neutrino, options: MochaOptions): MochaOptions {
  const { root, tests, extensions } = neutrino.options;
  requirePackages(root, 'mocha()', ['mocha']);
  return {
    recursive: true,
    extension: extensions.filter((extension) => extension !== 'vue'),
    // Mocha adds `spec` to the files on its command line, so its own default serves where it can.
    ...(tests !== resolve('test') && { spec: [tests] }),
    ...deepClone(options),
    require: [hookUrl(neutrino), ...[options.require ?? []].flat()],
  };
}
