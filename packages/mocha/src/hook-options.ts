import { aliasesOf } from '@neutrino-kit/base';
import {
  assetRules,
  buildsForNode,
  compiledExtensions,
  compilerModule,
  emptyModule,
  envModule,
  extensionAliasOf,
  includedPaths,
  missingEnv,
  packSettings,
  resolvedExtensions,
  stubsOf,
} from '@neutrino-kit/base/node-tests';
import type { Neutrino } from '@neutrino-kit/core';
import { existsSync, realpathSync } from 'node:fs';
import { types } from 'node:util';
import type { HookOptions, Sources } from './runtime/options';

function sourcesOf(neutrino: Neutrino): Sources {
  const { root, source, tests } = neutrino.options;
  const included = includedPaths(neutrino);
  const folders = [root, source, tests, ...included.filter((item) => typeof item === 'string')];
  return {
    extensions: compiledExtensions(neutrino),
    // Node loads a file under its real path.
    folders: [
      ...new Set(folders.map((folder) => (existsSync(folder) ? realpathSync(folder) : folder))),
    ],
    patterns: included.filter(types.isRegExp).map(({ source }) => source),
  };
}

/** What the require hook must know about one target. */
export function hookOptions(neutrino: Neutrino): HookOptions {
  const { modules } = neutrino.config.resolve.toConfig();
  return {
    sources: sourcesOf(neutrino),
    compiler: { module: compilerModule(), settings: packSettings(neutrino) },
    resolve: {
      alias: aliasesOf(neutrino).map(({ name, exact, targets }) => ({
        name,
        onlyModule: exact,
        alias: targets.length === 1 ? targets[0] : (targets as string[]),
      })),
      extensions: resolvedExtensions(neutrino).map((extension) => `.${extension}`),
      extensionAlias: extensionAliasOf(neutrino),
      modules: modules?.map((folder) => (folder === '...' ? 'node_modules' : folder)),
    },
    aliasBuiltins: !buildsForNode(neutrino),
    stubs: stubsOf(neutrino),
    assets: assetRules(neutrino),
    empty: emptyModule(),
    env: { module: envModule(), values: { NODE_ENV: neutrino.mode, ...missingEnv(neutrino) } },
  };
}
