import { isPlainObject } from '@neutrino-kit/chain';
import { isBuiltin } from 'node:module';
import { provideGlobal, provideModule } from '../polyfills';
import { dropped, isRegExp, moved, type Place, type Row, type Settings } from '../rows';
import { DEV_SERVER } from './dev-server';

const HASH = /\[hash(?=[:\]])/g;

/** A row for names in which `[hash]` meant the whole build's. */
export const fullHash = (...keys: string[]): Row => ({
  keys,
  old: '`[hash]`',
  advice: 'Write `[fullhash]`, or `[contenthash]` for a hash of each file.',
  when: (name) => typeof name === 'string' && name.search(HASH) >= 0,
  change: (name: string, _, key) => ({ [key]: name.replace(HASH, '[fullhash') }),
});

function devtoolName(name: string): string | false {
  const has = (word: string): boolean => name.includes(word);
  if (!/source-?map/.test(name)) return has('eval') ? 'eval' : name !== '' && name;
  const words = [['eval', 'inline', 'hidden'].find(has), has('nosources') && 'nosources'];
  if (has('cheap')) words.push('cheap', has('module') && 'module');
  return [...words.filter(Boolean), `source-map${/(-debugids|-scopes)*$/.exec(name)?.[0]}`].join(
    '-',
  );
}

/** A row for a switch that became one value of another key. */
const switched = (key: string, settings: Settings): Row => ({
  keys: [key],
  advice: `Write ${Object.entries(settings)
    .map(([name, value]) => `\`${name}: '${String(value)}'\``)
    .join(' and ')}.`,
  change: (on: boolean) => (on ? settings : {}),
});

const isOldNodeKey = (key: string): boolean => !['global', '__dirname', '__filename'].includes(key);

const isNodeModule = (key: string): boolean =>
  isBuiltin(key) && !['console', 'process'].includes(key);

const NODE: Place = {
  label: 'node',
  rows: [
    {
      keys: isOldNodeKey,
      old: '`<key>: false`',
      advice: 'Remove it.',
      when: (value) => value === false,
    },
    { ...dropped('console'), when: Boolean },
    {
      keys: ['Buffer'],
      when: Boolean,
      advice: "Install `buffer`, and write `import { Buffer } from 'buffer'` where it is used.",
      effect: (_, key, config, neutrino) => provideGlobal(key, config, neutrino),
    },
    {
      keys: ['process'],
      when: Boolean,
      advice: "Install `process`, and write `import process from 'process'` where it is used.",
      effect: (_, key, config, neutrino) => provideGlobal(key, config, neutrino),
    },
    {
      keys: ['setImmediate'],
      when: Boolean,
      advice: "Remove it, install `setimmediate`, and write `import 'setimmediate'` in the main.",
      refused: true,
    },
    {
      keys: isNodeModule,
      old: "`<key>: 'empty'`",
      advice: "Write `neutrino.config.resolve.fallback.set('<key>', false)`.",
      when: (value) => value === 'empty' || value === 'mock',
      effect: (_, key, config) => config.resolve.fallback.set(key, false),
    },
    {
      keys: isNodeModule,
      old: '`<key>: true`',
      advice: "Write `neutrino.config.resolve.fallback.set('<key>', require.resolve(polyfill))`.",
      when: (value) => value === true,
      effect: (_, key, config, neutrino) => provideModule(key, config, neutrino),
    },
  ],
};

const OUTPUT: Place = {
  label: 'output',
  rows: [
    fullHash('filename', 'chunkFilename', 'sourceMapFilename', 'publicPath'),
    moved('jsonpFunction', 'chunkLoadingGlobal'),
    moved('chunkCallbackName', 'chunkLoadingGlobal'),
    moved('hotUpdateFunction', 'hotUpdateGlobal'),
    moved('jsonpScriptType', 'scriptType'),
    dropped('futureEmitAssets', 'devtoolLineToLine'),
  ],
};

const AUTOMATIC_NAMES: Row[] = [
  {
    keys: ['name'],
    old: '`name: true`',
    advice: "Remove it. For readable names, set `optimization.chunkIds: 'named'`.",
    when: (value) => value === true,
  },
  dropped('automaticNameMaxLength', 'automaticNamePrefix'),
];

const SPLIT_CHUNKS: Place = {
  label: 'optimization.splitChunks',
  rows: [
    ...AUTOMATIC_NAMES,
    {
      keys: ['cacheGroups'],
      old: '`cacheGroups.vendors: false`',
      advice: 'Write `cacheGroups.defaultVendors: false`.',
      when: (groups) => isPlainObject(groups) && groups.vendors === false,
      change: ({ vendors, ...groups }: Settings) => ({
        cacheGroups: { defaultVendors: vendors, ...groups },
      }),
    },
  ],
  within: { cacheGroups: [{ label: 'A cache group', rows: AUTOMATIC_NAMES }] },
};

const OPTIMIZATION: Place = {
  label: 'optimization',
  rows: [
    switched('namedModules', { moduleIds: 'named' }),
    switched('namedChunks', { chunkIds: 'named' }),
    switched('hashedModuleIds', { moduleIds: 'deterministic' }),
    switched('occurrenceOrder', { moduleIds: 'size', chunkIds: 'total-size' }),
    {
      keys: ['moduleIds'],
      old: "`moduleIds: 'hashed'` or `'total-size'`",
      advice: "Write `'deterministic'` or `'size'`.",
      when: (value) => value === 'hashed' || value === 'total-size',
      change: (value: string) => ({ moduleIds: value === 'hashed' ? 'deterministic' : 'size' }),
    },
    {
      keys: ['noEmitOnErrors'],
      advice: 'Write `emitOnErrors`, with the opposite value.',
      change: (value: boolean) => ({ emitOnErrors: !value }),
    },
  ],
  within: { splitChunks: SPLIT_CHUNKS },
};

const RESOLVE_ROWS = [dropped('concord', 'enforceModuleExtension')];

const STATS: Place = {
  label: 'stats',
  rows: [
    moved('maxModules', 'modulesSpace'),
    {
      keys: ['warningsFilter'],
      advice: 'Write `neutrino.config.ignoreWarnings([/text/])`.',
      effect(filters: unknown, _, config) {
        const ignoreWarnings = [filters].flat().map((filter) => {
          if (isRegExp(filter)) return filter;
          return ({ message }: Error): boolean =>
            typeof filter === 'function' ? filter(message) : message.includes(String(filter));
        });
        config.merge({ ignoreWarnings });
      },
    },
  ],
};

/** A rule of webpack 4. */
export const RULE: Place = {
  label: 'A rule',
  rows: [
    moved('query', 'options'),
    moved('loaders', 'use'),
    {
      keys: ['loader'],
      old: "`loader: 'a!b'`",
      advice: "Write `use: ['a', 'b']`.",
      when: (loader) => typeof loader === 'string' && /^[^?]*!/.test(loader),
      change: (loaders: string) => ({ use: loaders.split('!').filter(Boolean) }),
    },
  ],
};

/** A configuration of webpack 4. */
export const WEBPACK: Place = {
  label: 'webpack',
  rows: [
    {
      keys: ['devtool'],
      old: "the spelling of `devtool: '<value>'`",
      advice: 'Order its words as in `eval-cheap-module-source-map` or `inline-source-map`.',
      when: (name) => typeof name === 'string' && devtoolName(name) !== name,
      change: (name: string) => ({ devtool: devtoolName(name) }),
    },
  ],
  within: {
    devServer: DEV_SERVER,
    node: NODE,
    output: OUTPUT,
    optimization: OPTIMIZATION,
    resolve: { label: 'resolve', rows: RESOLVE_ROWS },
    resolveLoader: {
      label: 'resolveLoader',
      rows: [
        ...RESOLVE_ROWS,
        moved('packageMains', 'mainFields'),
        {
          keys: ['moduleExtensions'],
          advice: 'Remove it, and name each loader in full, such as `css-loader`.',
          refused: true,
        },
      ],
    },
    stats: STATS,
  },
};
