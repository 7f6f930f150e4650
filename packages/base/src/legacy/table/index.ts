import { dropped, moved, put, type Place } from '../rows';
import { COPY } from './copy';
import { LOADER_OPTIONS, LOADERS } from './loaders';
import { EXTRACT_PLUGIN, PLUGINS } from './plugins';
import { RULE, WEBPACK } from './webpack';

const EXTERNALS: Place = {
  label: 'externals',
  rows: [{ ...moved('whitelist', 'allowlist'), advice: 'Write `externals.allowlist`.' }],
};

const HOT_LOADER: Place = {
  label: 'react',
  rows: [
    {
      keys: ['react-hot-loader'],
      advice: 'Remove it and its `hot()` calls: Fast Refresh needs neither.',
    },
  ],
};

const JEST: Place = {
  label: 'jest',
  rows: [
    moved('testURL', 'testEnvironmentOptions.url'),
    moved('extraGlobals', 'sandboxInjectedGlobals'),
    moved('moduleLoader', 'runtime'),
    {
      keys: ['setupTestFrameworkScriptFile'],
      advice: 'Write `setupFilesAfterEnv: [file]`.',
      change: (file: string, { setupFilesAfterEnv = [] }) => ({
        setupFilesAfterEnv: [...(setupFilesAfterEnv as string[]), file],
      }),
    },
    {
      keys: ['timers'],
      advice: 'Write `fakeTimers: { enableGlobally: true }`.',
      change: (kind: string, settings) =>
        kind === 'real' ? {} : put(settings, 'fakeTimers.enableGlobally', true),
    },
    dropped('browser', 'mapCoverage'),
  ],
};

/** Every outdated setting. Builds, `neutrino migrate` and the manual all read this. */
export const OLDER_SETTINGS: {
  readonly [
    Name in
      | 'webpack'
      | 'rule'
      | 'loaders'
      | 'plugins'
      | 'extractPlugin'
      | 'copy'
      | 'externals'
      | 'hotLoader'
      | 'jest'
  ]: Place;
} & { readonly loaderOptions: Readonly<Record<string, Place>> } = {
  webpack: WEBPACK,
  rule: RULE,
  loaders: LOADERS,
  loaderOptions: LOADER_OPTIONS,
  plugins: PLUGINS,
  extractPlugin: EXTRACT_PLUGIN,
  copy: COPY,
  externals: EXTERNALS,
  hotLoader: HOT_LOADER,
  jest: JEST,
};
