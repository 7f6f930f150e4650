import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { readTextFile } from '@neutrino-kit/core/files';
import { babelItemOptions, findBabelItem, type BabelOptions } from './babel/items';
import { babelUse, PRESET_ENV } from './babel/settled';
import { findBrowserslist } from './browserslist';
import { areRecent, recentVersions } from './recent';

/** Where the code must run, as preset-env takes it: browserslist queries, or versions by engine. */
export type Targets = string | string[] | Record<string, unknown>;

/** The oldest version of each engine, such as `{ chrome: '120.0.0' }`. Empty means ES5. */
export type EngineVersions = Record<string, string>;

interface CompilationTargets {
  default(targets: object, options: object): EngineVersions;
  isRequired(transform: string, versions: EngineVersions): boolean;
}

const compilationTargets = (): CompilationTargets => require('@babel/helper-compilation-targets');

// Each syntax that a bundler's own runtime may use, and the newest edition that lacks it.
const EDITIONS = [
  [
    'es5',
    ['transform-arrow-functions', 'transform-classes', 'transform-for-of', 'transform-spread'],
  ],
  ['es2016', ['transform-async-to-generator']],
  ['es2019', ['transform-optional-catch-binding', 'transform-nullish-coalescing-operator']],
  ['es2020', ['transform-logical-assignment-operators']],
] as const;

// Browserslist says which query is wrong, but not where it is written.
function sourceOfQuery(neutrino: Neutrino, message: string): string {
  const { file, queries = [] } = findBrowserslist(neutrino) ?? {};
  const word =
    /`(.+?)`|browser (\S+)$|version (\S+) of/.exec(message)?.slice(1).find(Boolean) ?? '';
  if (!file || !queries.some((query) => query.includes(word))) return 'The option "targets"';
  return `${file}:${
    (readTextFile(file)
      ?.text.split('\n')
      .findIndex((line) => line.includes(word)) ?? 0) + 1
  }`;
}

/** The engines that Babel options compile for; `undefined` without preset-env. */
export function engineVersions(
  neutrino: Neutrino,
  babel: BabelOptions | undefined,
): EngineVersions | undefined {
  const env = findBabelItem(babel, 'presets', PRESET_ENV);
  if (!env) return undefined;
  const given = (babelItemOptions(env).targets ?? babel?.targets ?? {}) as Targets;
  const targets: Record<string, unknown> =
    typeof given === 'string' || Array.isArray(given) ? { browsers: given } : { ...given };
  if (Object.keys(targets).length === 0) targets.browsers = findBrowserslist(neutrino)?.queries;
  // Tests always ask for this, and the tables of browsers are slow to load.
  if (Object.keys(targets).length === 1 && targets.node === 'current')
    return { node: process.versions.node };
  const recent = Object.keys(targets).length === 1 && recentVersions(targets.browsers);
  if (recent) return recent;
  try {
    return compilationTargets().default(targets, {
      ignoreBrowserslistConfig: true,
      configPath: neutrino.options.root,
    });
  } catch (cause) {
    const { message } = cause as Error;
    throw new ConfigurationError(
      `${sourceOfQuery(neutrino, message)}: ${message.replace(/\.$/, '')}. Correct the query.`,
      { cause },
    );
  }
}

/** The engines that the `compile` rule compiles for. */
export const compiledFor = (neutrino: Neutrino): EngineVersions | undefined =>
  engineVersions(neutrino, babelUse(neutrino.config)?.get('options') as BabelOptions | undefined);

/** The edition of the language that the engines are limited to; `undefined` if they are recent. */
export const editionOf = (versions: EngineVersions): string | undefined =>
  areRecent(versions)
    ? undefined
    : EDITIONS.find(([, transforms]) =>
        transforms.some((name) => compilationTargets().isRequired(name, versions)),
      )?.[0];
