import { convertIgnorePatternToMinimatch, fixupPluginRules } from '@eslint/compat';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { legacy } from './eslintrc';

/** Settings for some files, under eslintrc's names. */
export interface Block {
  /** A file must match a glob of each list. @default every file */
  files?: string[][];
  ignores?: string[];
  /** Only in a description for the eslintrc form. */
  extends?: string[];
  env?: Record<string, boolean>;
  globals?: Record<string, unknown>;
  /** An absolute path. */
  parser?: string;
  parserOptions?: Record<string, unknown>;
  processor?: string;
  rules?: Record<string, unknown>;
  settings?: Record<string, unknown>;
  noInlineConfig?: boolean;
  reportUnusedDisableDirectives?: boolean;
}

/** A whole ESLint configuration as plain data, with nothing left to extend. */
export interface Description {
  /** The folder that every pattern starts from. */
  root: string;
  /** Globs of the files to lint. */
  files: string[];
  /** In gitignore's syntax. */
  ignores: string[];
  /** Each plugin's path, by its short name. */
  plugins: Record<string, string>;
  /** Weakest first. */
  blocks: Block[];
}

/** What a plugin exports. */
export interface LintPluginModule {
  rules?: Record<string, { meta?: { docs?: { requiresTypeChecking?: boolean } } }>;
  configs?: Record<string, unknown>;
  processors?: Record<string, unknown>;
  environments?: Record<string, { globals?: Record<string, unknown> }>;
}

type Plugins = Record<string, LintPluginModule>;

/** A module's export, or its default export if it is an ES module. */
export function loadModule<T>(path: string): T {
  const loaded = createRequire(path)(path) as T & { __esModule?: boolean; default?: T };
  return loaded.__esModule && loaded.default ? loaded.default : loaded;
}

/** The ESLint that a project in `dir` runs. */
export function eslintPath(dir: string, request = 'eslint'): string {
  try {
    return createRequire(join(dir, 'index.js')).resolve(request);
  } catch {
    return require.resolve(request);
  }
}

function globalsOfEnv(name: string, plugins: Plugins): Record<string, unknown> {
  const slash = name.lastIndexOf('/');
  const env =
    slash < 0
      ? legacy().environments.get(name)
      : plugins[name.slice(0, slash)]?.environments?.[name.slice(slash + 1)];
  if (env) return env.globals ?? {};
  throw new Error(
    `ESLint has no environment "${name}". Correct it in "env", or list its plugin in "plugins".`,
  );
}

function globalsOf(
  { env = {}, globals }: Block,
  inherited: Block,
  plugins: Plugins,
): Record<string, unknown> {
  const of = (envs: Record<string, boolean>, state: boolean): Record<string, unknown> =>
    Object.assign(
      {},
      ...Object.keys(envs)
        .filter((name) => envs[name] === state)
        .map((name) => globalsOfEnv(name, plugins)),
    );
  const kept = { ...of({ builtin: true, ...inherited.env, ...env }, true), ...inherited.globals };
  const dropped = Object.keys(of(env, false)).filter((name) => !(name in kept));
  return {
    ...Object.fromEntries(dropped.map((name) => [name, 'off'])),
    ...of(env, true),
    ...globals,
  };
}

const defined = (object: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

// A glob that ends in a star narrows a block, and must not make images or snapshots lintable.
function flatFiles(lists: string[][], lintable: string[]): (string | string[])[] {
  return lists
    .reduce<string[][]>(
      (all, list) => all.flatMap((and) => list.map((glob) => [...new Set([...and, glob])])),
      [[]],
    )
    .flatMap((and) =>
      and.every((glob) => glob.endsWith('*')) ? lintable.map((glob) => [...and, glob]) : [and],
    )
    .map((and) => (and.length === 1 ? and[0] : and));
}

// In eslintrc, a processor that is named after an extension applies unasked.
const implicitProcessors = (
  plugins: Plugins,
  { root, files }: Description,
): Record<string, unknown>[] =>
  Object.values(plugins)
    .flatMap(({ processors = {} }) => Object.entries(processors))
    .filter(([name]) => files.includes(`**/*${name}`))
    .map(([name, processor]) => ({ basePath: root, files: [`**/*${name}`], processor }));

// Flat config refuses a name such as `vue/.vue`.
function processorOf(name: string, plugins: Plugins): unknown {
  const slash = name.lastIndexOf('/');
  return plugins[name.slice(0, slash)]?.processors?.[name.slice(slash + 1)] ?? name;
}

/** The description as ESLint's flat configuration. */
export function toFlatConfig(description: Description): Record<string, unknown>[] {
  const { root: basePath, files, ignores, blocks } = description;
  // ESLint 10 removed methods that some plugins still call.
  const isLegacy = loadModule<{ version: string }>(
    eslintPath(basePath, 'eslint/package.json'),
  ).version.startsWith('9.');
  const plugins = Object.fromEntries(
    Object.entries(description.plugins).map(([id, path]) => [
      id,
      isLegacy ? loadModule(path) : fixupPluginRules(loadModule(path)),
    ]),
  ) as Plugins;

  const configs = blocks.map((block) => {
    const { ecmaVersion, sourceType, ...parserOptions } = block.parserOptions ?? {};
    const unused = block.reportUnusedDisableDirectives;
    return defined({
      basePath,
      files: block.files && flatFiles(block.files, files),
      ignores: block.ignores,
      languageOptions: defined({
        ecmaVersion,
        sourceType,
        parser: block.parser && loadModule(block.parser),
        parserOptions,
        globals: globalsOf(block, blocks[0], plugins),
      }),
      linterOptions: defined({
        noInlineConfig: block.noInlineConfig,
        reportUnusedDisableDirectives: unused,
      }),
      processor: block.processor && processorOf(block.processor, plugins),
      settings: block.settings,
      rules: block.rules,
    });
  });
  const config = [
    {
      name: 'project/ignores',
      basePath,
      ignores: ignores.map((pattern) => convertIgnorePatternToMinimatch(pattern)),
    },
    { name: 'project/files', basePath, files },
    { name: 'project/plugins', plugins, linterOptions: { reportUnusedDisableDirectives: false } },
    ...implicitProcessors(plugins, description),
    ...configs,
  ];
  // Loaded plugins cannot be written to a file; `toFlatConfig(description)` can.
  return Object.defineProperties(config, {
    __description: { value: description },
    __runtime: { value: __filename },
  });
}
