import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { readJson } from '@neutrino-kit/core/files';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import type { Eslintrc } from '../options';
import { legacy } from '../runtime/eslintrc';
import { loadModule, type Block, type LintPluginModule } from '../runtime/flat';
import { fromFlat, isFlat } from './from-flat';
import { isBabelParser, isRetiredPlugin, moderniseExtends } from './legacy';
import { Locator } from './locate';
import { configPackage, literal, pluginConfig, pluginId, pluginPackage } from './names';

/** A block, and whether it came from a shareable config. */
export type Expanded = Block & { shared?: boolean };

/** What a module in `extends` may export in place of a config. `from` is where its plugins are. */
export type LazyConfig = (neutrino: Neutrino) => Eslintrc & { from?: string };

interface Place {
  /** The folder that names are resolved from. */
  from: string;
  scope: Pick<Block, 'files' | 'ignores'>;
  shared: boolean;
  trail: readonly string[];
  /** Plugins' configs to leave in `extends`. */
  unread: readonly string[];
}

const KEYS = [
  'env',
  'globals',
  'parserOptions',
  'processor',
  'rules',
  'settings',
  'noInlineConfig',
  'reportUnusedDisableDirectives',
];
const STRUCTURE = [
  'extends',
  'overrides',
  'plugins',
  'parser',
  'files',
  'excludedFiles',
  'ignorePatterns',
  'root',
  'from',
  '$schema',
];

const list = <T>(value: T | T[] | undefined): T[] => [value ?? []].flat() as T[];

/** Turns eslintrc configs into blocks, and gathers the plugins and ignore patterns that they name. */
export class Expander {
  readonly plugins: Record<string, string>;
  readonly ignores: string[] = [];
  readonly locator: Locator;
  readonly #neutrino: Neutrino;
  readonly #root: string;
  readonly #pluginDirs: string[];

  constructor(
    neutrino: Neutrino,
    root: string,
    plugins: Record<string, string>,
    pluginDirs: string[],
  ) {
    this.#neutrino = neutrino;
    this.#root = root;
    this.locator = new Locator(root);
    this.plugins = plugins;
    this.#pluginDirs = pluginDirs;
  }

  expand(config: Eslintrc, unread: readonly string[] = []): Expanded[] {
    return this.#expand(config, {
      from: this.#neutrino.options.root,
      scope: {},
      shared: false,
      trail: [],
      unread,
    });
  }

  addPlugin(name: string, from?: string): string | undefined {
    const dirs = [...this.#pluginDirs, ...list(from), this.#neutrino.options.root];
    const file = this.plugins[pluginId(name)] ?? this.locator.find(pluginPackage(name), dirs);
    return file && (this.plugins[pluginId(name)] = file);
  }

  #expand(config: Eslintrc, place: Place): Expanded[] {
    const { from, scope, shared } = place;
    const extended = list(config.extends).flatMap((name) =>
      this.#extend(moderniseExtends(name, this.#neutrino), place),
    );
    for (const name of config.plugins ?? [])
      if (!isRetiredPlugin(name, this.#neutrino)) this.addPlugin(name, from);
    this.ignores.push(...list(config.ignorePatterns));
    for (const key of shared
      ? []
      : Object.keys(config).filter((name) => ![...KEYS, ...STRUCTURE].includes(name))) {
      this.#neutrino.warn(
        `eslint.baseConfig ignores the key "${key}". It is in eslintrc form, with the keys: extends, overrides, plugins, parser, ignorePatterns, ${KEYS.join(', ')}.`,
      );
    }

    const own: Expanded = {
      ...scope,
      shared,
      ...Object.fromEntries(
        Object.entries(config).filter(([key, value]) => KEYS.includes(key) && value !== undefined),
      ),
    };
    if (config.parser)
      own.parser = isBabelParser(config.parser, this.#neutrino)
        ? 'babel'
        : this.#parser(config.parser, from);
    const overrides = (config.overrides ?? []).flatMap((override) => {
      const ignores = [...(scope.ignores ?? []), ...this.#globs(override.excludedFiles)];
      const files = [...(scope.files ?? []), this.#globs(override.files)];
      return this.#expand(override, {
        ...place,
        scope: { files, ...(ignores.length > 0 && { ignores }) },
      });
    });
    return [...extended, own, ...overrides];
  }

  #parser(name: string, from: string): string | undefined {
    const dir = name === 'espree' ? dirname(require.resolve('@eslint/eslintrc')) : from;
    return this.locator.find(name, [dir]);
  }

  // In eslintrc, a pattern without a slash matches in every folder.
  #globs(patterns: string | string[] | undefined): string[] {
    const prefix = literal(this.#root, this.#neutrino.options.root);
    return list(patterns).map((pattern) => {
      if (isAbsolute(pattern)) return relative(this.#root, pattern).split(sep).join('/');
      const glob = pattern.includes('/') ? pattern.replace(/^\.\//, '') : `**/${pattern}`;
      return prefix && !glob.startsWith('**/') ? `${prefix}/${glob}` : glob;
    });
  }

  #extend(name: string, place: Place): Expanded[] {
    if (place.unread.includes(name)) {
      this.addPlugin(pluginConfig(name)[0], place.from);
      return [{ ...place.scope, shared: true, extends: [name] }];
    }
    const [loaded, file] = this.#load(name, place.from) ?? [];
    if (!file) return [];
    const id = `${file} ${name}`;
    if (place.trail.includes(id))
      throw new ConfigurationError(
        `The ESLint config "${name}" extends itself. Remove it from its own "extends".`,
      );
    const inner = { ...place, from: dirname(file), trail: [...place.trail, id] };
    if (typeof loaded !== 'function')
      return this.#expand(isFlat(loaded) ? fromFlat(loaded) : (loaded as Eslintrc), {
        ...inner,
        shared: true,
      });
    const config = (loaded as LazyConfig)(this.#neutrino);
    return this.#expand(config, { ...inner, from: config.from ?? place.from });
  }

  #load(name: string, from: string): [config: unknown, file: string] | undefined {
    const builtin = /^eslint:(recommended|all)$/.exec(name)?.[1];
    if (builtin) {
      const file = require.resolve('@eslint/js');
      return [
        { rules: loadModule<{ configs: Record<string, Eslintrc> }>(file).configs[builtin].rules },
        file,
      ];
    }
    const [plugin, key] = pluginConfig(name);
    if (plugin) {
      const file = this.addPlugin(plugin, from);
      if (!file) return undefined;
      const { configs = {} } = loadModule<LintPluginModule>(file);
      if (configs[key]) return [configs[key], file];
      throw new ConfigurationError(
        `The ESLint plugin "${plugin}" has no config "${key}". It has: ${Object.keys(configs).join(', ') || 'none'}.`,
      );
    }
    const isPath = name.startsWith('.') || isAbsolute(name);
    const file = this.locator.find(
      isPath ? name.replace(/^\.(?![./\\])/, './.') : configPackage(name),
      [from],
    );
    if (!file) return undefined;
    if (/\.[cm]?js$/.test(file)) return [loadModule(file), file];
    return [
      file.endsWith('.json') ? readJson(file, { comments: true }) : legacy().loadConfigFile(file),
      file,
    ];
  }
}
