import { deepClone, isPlainObject } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { existsSync, readdirSync } from 'node:fs';
import { types } from 'node:util';
import { babelUse, LOADER_ONLY } from '../babel/settled';
import { configInputs } from '../cache/inputs';
import { usesOf } from '../chain';
import { testCompiler } from '../compiler';
import type { PackedSettings, Settings } from '../runtime/test-settings';
import { remember, type Origin } from './origin';

const BABEL_FILE = /^(\.babelrc(\.\w+)?|babel\.config\.\w+)$/;

const hasBabelFiles = ({ options: { root, packageJson } }: Neutrino): boolean =>
  Boolean(packageJson && 'babel' in packageJson) ||
  (existsSync(root) && readdirSync(root).some((name) => BABEL_FILE.test(name)));

// With no build preset, an adopted webpack config's Babel loader and the project's Babel files decide.
function compilerOf(neutrino: Neutrino): Settings['compiler'] {
  const { config, options } = neutrino;
  const [other] = usesOf(config, 'babel-loader');
  if (babelUse(config) || !(other || hasBabelFiles(neutrino))) return testCompiler(neutrino);
  const babel = deepClone(other?.get('options') ?? {}) as Record<string, unknown>;
  for (const name of [...LOADER_ONLY, 'customize', 'metadataSubscribers']) delete babel[name];
  return { name: 'babel', options: { cwd: options.root, ...babel } };
}

/** How this target's files are compiled for tests in Node. */
export function settingsOf(neutrino: Neutrino): Settings {
  const rule = neutrino.config.module.rules.get('vue');
  const { compilerOptions, transformAssetUrls, babelParserPlugins } = (rule?.uses
    .get('vue')
    ?.get('options') ?? {}) as Record<string, unknown>;
  const options = deepClone({ compilerOptions, transformAssetUrls, babelParserPlugins });
  return {
    compiler: compilerOf(neutrino),
    ...(rule && { vue: { root: neutrino.options.root, options } }),
  };
}

/** The settings as JSON. A worker gets functions back by loading the config again. */
export function packSettings(neutrino: Neutrino): PackedSettings {
  const live = settingsOf(neutrino);
  let complete = true;
  const pack = (value: unknown): unknown => {
    if (types.isRegExp(value)) return { $regexp: value.source, flags: value.flags };
    if (Array.isArray(value)) return value.map(pack);
    if (isPlainObject(value)) {
      return Object.fromEntries(
        Object.entries(value).flatMap(([key, item]) =>
          item === undefined ? [] : [[key, pack(item)]],
        ),
      );
    }
    if (Object(value) !== value) return value;
    complete = false;
    return { $live: String(value) };
  };
  const packed: PackedSettings = { settings: pack(live) };

  if (complete && live.compiler.name === 'swc') return packed;

  const { file, caller, mode, name } = neutrino;
  const { files, packages } = configInputs(neutrino);
  // The project's own Babel plugins may be edited.
  if (complete)
    return { ...packed, inputs: files.filter((input) => input !== file && input !== caller) };

  const origin: Origin = { file, caller, mode, target: name };
  remember(origin, live);
  // A function may close over anything that the config loads.
  return {
    ...packed,
    reload: { module: require.resolve('./reload'), origin },
    inputs: files,
    versions: packages,
  };
}
