import type { Eslintrc } from '../options';

/** The parts of a flat config that have a name in eslintrc. */
export interface FlatConfig {
  files?: (string | string[])[];
  ignores?: string[];
  plugins?: Record<string, unknown>;
  languageOptions?: {
    globals?: Record<string, unknown>;
    parser?: { meta?: { name?: string } };
    parserOptions?: Record<string, unknown>;
  };
  processor?: unknown;
  rules?: Record<string, unknown>;
  settings?: Record<string, unknown>;
}

export function isFlat(config: unknown): config is FlatConfig | FlatConfig[] {
  const { plugins, languageOptions, files } = config as FlatConfig;
  return (
    Array.isArray(config) ||
    Boolean(languageOptions ?? files) ||
    (plugins !== undefined && !Array.isArray(plugins))
  );
}

const rooted = (glob: string): string => `./${glob}`;

/** A flat config in eslintrc form. Its plugins and its parser are found again by their names. */
export function fromFlat(configs: FlatConfig | FlatConfig[]): Eslintrc {
  const all = [configs].flat();
  // Standing alone, `ignores` holds for every config.
  const global = all.filter(
    (config) =>
      Object.keys(config)
        .filter((key) => key !== 'name')
        .join() === 'ignores',
  );
  const ignorePatterns = global.flatMap(({ ignores = [] }) =>
    ignores.map((glob) => glob.replace(/^(!?)(\.\/)?/, '$1/')),
  );
  const overrides = all
    .filter((config) => !global.includes(config))
    .flatMap(({ files, ignores, plugins, languageOptions = {}, processor, rules, settings }) => ({
      files: files?.flat().map(rooted) ?? ['**/*'],
      excludedFiles: ignores?.map(rooted),
      plugins: Object.keys(plugins ?? {}),
      globals: languageOptions.globals,
      parser: languageOptions.parser?.meta?.name?.replace(/^typescript-eslint\//, '@$&'),
      parserOptions: languageOptions.parserOptions,
      processor: typeof processor === 'string' ? processor : undefined,
      rules,
      settings,
    }));
  return { overrides, ignorePatterns };
}
