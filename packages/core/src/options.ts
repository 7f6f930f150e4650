import { deepClone, isPlainObject } from '@neutrino-kit/chain';
import { join, resolve } from 'node:path';
import { show } from './describe';
import { ConfigurationError } from './errors';
import { source as sourceExtensions } from './extensions';
import { createMains, type Main, type MainInput } from './mains';
import { readJson } from './text';

/** The `options` of a config. */
export interface OptionsInput {
  /** The project's folder. A relative path starts at the working directory. @default the config file's folder */
  root?: string;
  /** The folder of the source code, under `root`. @default 'src' */
  source?: string;
  /** The folder that builds are written to, under `root`. @default 'build', or 'build/NAME' for one of several targets */
  output?: string;
  /** The folder of the tests, under `root`. @default 'test' */
  tests?: string;
  /** The entry points by name: a path under `source`, or `{ entry, ...pageOptions }`. @default { index: 'index' } */
  mains?: Record<string, MainInput>;
  /** The extensions of source files. @default ['mjs', 'jsx', 'js'] */
  extensions?: readonly string[];
  /** Makes tools report more. @default false */
  debug?: boolean;
  [other: string]: unknown;
}

/** The parts of package.json that presets read. */
export interface PackageJson {
  name?: string;
  type?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  [other: string]: unknown;
}

/** `neutrino.options`: paths read as absolute, and every value stays normalised when assigned. */
export interface Options {
  root: string;
  source: string;
  output: string;
  tests: string;
  get mains(): Record<string, Main>;
  set mains(mains: Record<string, MainInput>);
  /** Without dots. Each read is a copy: assign, or call `addSupportedExtensions`. */
  extensions: string[];
  debug: boolean;
  /** The project's package.json, or `null` if it has none. */
  packageJson: PackageJson | null;
  [other: string]: unknown;
}

export const OPTION_NAMES: readonly string[] =
  'root source output tests mains extensions debug'.split(' ');

const REMOVED: Record<string, string> = {
  node_modules: 'Use neutrino.config.resolve.modules.add(folder).',
  host: 'Give it to the preset, as in react({ devServer: { host } }).',
  port: 'Give it to the preset, as in react({ devServer: { port } }).',
};

function checkPath(name: string, value: unknown): string | undefined {
  if (!value || typeof value === 'string') return (value as string) || undefined;
  throw new ConfigurationError(`options.${name} must be a path, but got ${show(value)}.`);
}

/** Extensions without their leading dots and without repeats. */
export function normaliseExtensions(value: unknown): string[] {
  if (
    Array.isArray(value) &&
    value.every((item) => typeof item === 'string' && /[^.]/.test(item))
  ) {
    return [...new Set(value.map((item: string) => item.replace(/^\./, '')))];
  }
  throw new ConfigurationError(
    `options.extensions must be a list such as ['js', 'ts'], but got ${show(value)}.`,
  );
}

/** Builds `neutrino.options`. `changed` is called after each later assignment. */
export function createOptions(input: OptionsInput, changed: () => void): Options {
  if (!isPlainObject(input)) {
    throw new ConfigurationError(`"options" must be an object, but got ${show(input)}.`);
  }
  for (const [name, advice] of Object.entries(REMOVED)) {
    if (name in input) throw new ConfigurationError(`options.${name} is not an option. ${advice}`);
  }
  const options = { debug: false } as Options;

  function define<T>(
    name: string,
    accept: (value: unknown) => T,
    read: (stored: T) => unknown,
  ): void {
    let stored = accept(input[name]);
    Object.defineProperty(options, name, {
      enumerable: true,
      get: () => read(stored),
      set(value) {
        stored = accept(value);
        changed();
      },
    });
  }

  define('root', (value) => resolve(checkPath('root', value) ?? '.'), String);
  for (const [name, fallback] of Object.entries({
    source: 'src',
    output: 'build',
    tests: 'test',
  })) {
    define(
      name,
      (value) => checkPath(name, value) ?? fallback,
      (path) => resolve(options.root, path),
    );
  }
  define(
    'extensions',
    (value) => normaliseExtensions(value ?? sourceExtensions),
    (list) => [...list],
  );
  define(
    'mains',
    (value) => createMains(value ?? { index: 'index' }, () => options.source, changed),
    (mains) => mains,
  );

  for (const [name, value] of Object.entries(input)) {
    const isOwn = name === 'debug' || !Object.hasOwn(options, name);
    if (isOwn && name !== '__proto__' && value !== undefined) options[name] = deepClone(value);
  }
  options.packageJson = readJson<PackageJson>(join(options.root, 'package.json')) ?? null;
  return options;
}
