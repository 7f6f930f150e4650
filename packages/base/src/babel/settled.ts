import { deepClone, type Use } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { requirePackages } from '@neutrino-kit/core/packages';
import { isAbsolute } from 'node:path';
import { loaderOf } from '../chain';
import { IDS } from '../ids';
import { moderniseBabel } from '../legacy/babel';
import {
  babelItemName,
  findBabelItem,
  mergeBabel,
  resolveItem,
  tapBabelItem,
  type BabelOptions,
} from './items';

export const PRESET_ENV = '@babel/preset-env';
export const DECORATORS = '@babel/plugin-proposal-decorators';

/** The options that babel-loader reads, and Babel itself refuses. */
export const LOADER_ONLY: readonly string[] = [
  'cacheDirectory',
  'cacheCompression',
  'cacheIdentifier',
];

/** The `compile` rule's use `babel`, unless someone removed it or gave it another loader. */
export function babelUse(config: Neutrino['config']): Use | undefined {
  const use = config.module.rules.get(IDS.compileRule)?.uses.get(IDS.babelUse);
  return loaderOf(use) === 'babel-loader' ? use : undefined;
}

// Decorators must meet class fields before any other plugin does, and the legacy kind works
// only on fields that are compiled.
function decoratorsFirst(options: BabelOptions): BabelOptions {
  const decorators = findBabelItem(options, 'plugins', DECORATORS);
  if (!decorators) return options;
  const metadata = findBabelItem(options, 'plugins', 'babel-plugin-transform-typescript-metadata');
  const plugins = [...new Set([metadata, decorators, ...(options.plugins ?? [])])].filter(Boolean);
  const { legacy, version } = Object([decorators].flat()[1]) as {
    legacy?: boolean;
    version?: string;
  };
  if (!legacy && version !== 'legacy') return { ...options, plugins };
  return tapBabelItem({ ...options, plugins }, 'presets', PRESET_ENV, (env) => ({
    ...env,
    include: [
      ...new Set([
        ...((env.include as unknown[]) ?? []),
        'transform-class-properties',
        'transform-private-methods',
        'transform-private-property-in-object',
        'transform-class-static-block',
      ]),
    ],
  }));
}

/** Babel options as they will run: this mode's `env` section folded in, and each item resolved. */
export function settleBabel(neutrino: Neutrino, given: BabelOptions): BabelOptions {
  const { root } = neutrino.options;
  const { env, ...common } = deepClone(given);
  const envName = (given.envName as string | undefined) ?? (process.env.BABEL_ENV || neutrino.mode);
  const options = decoratorsFirst(
    moderniseBabel(mergeBabel(common, env?.[envName] ?? {}, root), neutrino),
  );

  for (const list of ['presets', 'plugins'] as const) {
    options[list] = (options[list] ?? []).map((item) => resolveItem(item, list, root));
    for (const item of options[list]) {
      const [target] = [item].flat();
      if (typeof target !== 'string' || isAbsolute(target) || target.startsWith('.')) continue;
      const name = babelItemName(item, list) as string;
      // Babel 8's packages do not run on Babel 7.
      requirePackages(root, `Babel's list of ${list}`, [
        name.startsWith('@babel/') ? `${name}@7` : name,
      ]);
    }
  }
  return { cwd: root, ...options, envName };
}
