import { isPlainObject } from '@neutrino-kit/chain';
import { dropped, moved, put, type Place, type Row, type Settings } from '../rows';

// css-loader 3 gave class names as they are written, on the default export.
function withModules({ modules }: Settings, options: Settings): Settings {
  if (!modules) return {};
  const given = typeof modules === 'string' ? { mode: modules } : { ...(modules as object) };
  return { modules: { namedExport: false, exportLocalsConvention: 'as-is', ...given, ...options } };
}

const ofModules = (key: string, name = key): Row => ({
  keys: [key],
  advice: `Write \`modules.${name}\`.`,
  change: (value: unknown, settings) => withModules(settings, { [name]: value }),
});

const CAMEL_CASE: Record<string, string> = {
  true: 'camel-case',
  false: 'as-is',
  only: 'camel-case-only',
};

const CSS: Place = {
  label: 'css-loader',
  since: 4,
  rows: [
    ofModules('localsConvention', 'exportLocalsConvention'),
    ofModules('onlyLocals', 'exportOnlyLocals'),
    ofModules('localIdentName'),
    ofModules('getLocalIdent'),
    {
      keys: ['camelCase'],
      advice: 'Write `modules.exportLocalsConvention`.',
      change: (value: string, settings) =>
        withModules(settings, { exportLocalsConvention: CAMEL_CASE[value] ?? value }),
    },
    {
      keys: ['modules'],
      old: '`modules` without `namedExport`, in a rule of your own,',
      advice:
        "To keep the default import, add `namedExport: false, exportLocalsConvention: 'as-is'`.",
      when: (modules, _, { old = false }) =>
        old && Boolean(modules) && !(isPlainObject(modules) && 'namedExport' in modules),
      change: (modules: unknown) => withModules({ modules }, {}),
    },
    {
      keys: ['url', 'import'],
      old: '`<key>` as a function',
      advice: 'Write `<key>: { filter }`.',
      when: (value) => typeof value === 'function',
      change: (filter: (url: unknown, file: string) => boolean, _, key) => ({
        [key]: {
          filter:
            key === 'url'
              ? filter
              : (url: string, media: string, file: string) => filter({ url, media }, file),
        },
      }),
    },
    dropped('minimize'),
  ],
  within: {
    modules: {
      label: 'css-loader modules',
      rows: [moved('context', 'localIdentContext'), moved('hashPrefix', 'localIdentHashSalt')],
    },
  },
};

const POSTCSS: Place = {
  label: 'postcss-loader',
  since: 4,
  rows: [
    dropped('ident'),
    moved('exec', 'execute'),
    ...['parser', 'syntax', 'stringifier'].map((key) => moved(key, `postcssOptions.${key}`)),
    {
      keys: ['config'],
      advice: "Write `postcssOptions: { config: 'path' }`.",
      change: ({ path, ctx }: { path?: string; ctx?: object }, { postcssOptions }) => ({
        postcssOptions: { ...(postcssOptions as object), ...ctx, ...(path && { config: path }) },
      }),
    },
    {
      keys: ['plugins'],
      advice: 'Write `postcssOptions: { plugins: [...] }`.',
      change(plugins: unknown, { postcssOptions }) {
        // Given plugins, postcss-loader 3 read no config file.
        const others = { config: false, ...(postcssOptions as object) };
        return {
          postcssOptions:
            typeof plugins === 'function'
              ? (loader: unknown) => ({ ...others, plugins: [plugins(loader)].flat() })
              : { ...others, plugins },
        };
      },
    },
    {
      keys: ['sourceMap'],
      old: "`sourceMap: 'inline'`",
      advice: 'Write `sourceMap: true`.',
      when: (value) => value === 'inline',
      change: () => ({ sourceMap: true }),
    },
  ],
};

const SASS: Place = {
  label: 'sass-loader',
  since: 16,
  rows: [
    moved('data', 'additionalData'),
    moved('prependData', 'additionalData'),
    moved('includePaths', 'sassOptions.loadPaths'),
    dropped('outputStyle', 'precision'),
  ],
  within: {
    sassOptions: {
      label: 'sass-loader sassOptions',
      rows: [moved('includePaths', 'loadPaths'), dropped('fiber')],
    },
  },
};

const LESS_LOADER_KEYS =
  /^(lessOptions|additionalData|sourceMap|webpackImporter|implementation|lessLogAsWarnOrErr)$/;

const LESS: Place = {
  label: 'less-loader',
  since: 7,
  rows: [
    moved('prependData', 'additionalData'),
    {
      keys: ['appendData'],
      advice: 'Write `additionalData: (content) => content + text`.',
      refused: true,
    },
    {
      keys: (key) => key !== 'appendData' && !LESS_LOADER_KEYS.test(key),
      old: "Less's own option `<key>`",
      advice: 'Write `lessOptions.<key>`.',
      change: (value: unknown, settings, key) => put(settings, `lessOptions.${key}`, value),
    },
  ],
};

const STYLE: Place = {
  label: 'style-loader',
  since: 4,
  rows: [
    moved('attrs', 'attributes'),
    moved('insertInto', 'insert'),
    {
      keys: ['singleton'],
      advice: "Write `injectType: 'singletonStyleTag'`.",
      change: (on: boolean) => (on ? { injectType: 'singletonStyleTag' } : {}),
    },
    {
      keys: ['insert', 'insertAt'],
      old: '`insertAt`, or `insert` as a function',
      advice: "Export the function from a file, and write `insert: require.resolve('./insert')`.",
      when: (value, { insertAt }) => value === insertAt || typeof value === 'function',
      refused: true,
    },
    dropped('hmr', 'sourceMap', 'convertToAbsoluteUrls'),
  ],
};

const HTML: Place = {
  label: 'html-loader',
  since: 2,
  rows: [
    dropped('removeComments', 'collapseWhitespace'),
    { keys: ['interpolate'], advice: 'Fill in the values in a `preprocessor`.', refused: true },
    { keys: ['root'], advice: 'Write `neutrino.config.resolve.roots([folder])`.', refused: true },
  ],
};

/** Loaders' options, by the loader's package. */
export const LOADER_OPTIONS: Readonly<Record<string, Place>> = {
  'css-loader': CSS,
  'postcss-loader': POSTCSS,
  'sass-loader': SASS,
  'less-loader': LESS,
  'style-loader': STYLE,
  'html-loader': HTML,
  'mini-css-extract-plugin': {
    label: "mini-css-extract-plugin's loader",
    since: 1,
    rows: [dropped('hmr', 'reloadAll')],
  },
};

/** Loaders that are no longer needed. The key is the loader's package. */
export const LOADERS: Place = {
  label: 'Loaders',
  rows: [
    { keys: ['raw-loader'], advice: "Give the rule `type('asset/source')` and no loader." },
    {
      keys: ['file-loader'],
      advice: "Give the rule `type('asset/resource')`, `generator({ filename })` and no loader.",
    },
    {
      keys: ['url-loader'],
      advice:
        "Give the rule `type('asset')`, `parser({ dataUrlCondition: { maxSize } })` and no loader.",
    },
    { keys: ['cache-loader'], advice: 'Remove it: builds are cached already.' },
    {
      keys: ['eslint-loader'],
      advice: 'Remove the rule, and use the preset `@neutrino-kit/eslint`.',
      refused: true,
    },
  ],
};
