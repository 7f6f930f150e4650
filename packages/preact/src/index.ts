import { contributeLint, mergeBabel, type BabelOptions } from '@neutrino-kit/base';
import { definePreset, type Neutrino, type Preset } from '@neutrino-kit/core';
import { installedVersion } from '@neutrino-kit/core/packages';
import web, { webSchema, type WebOptions } from '@neutrino-kit/web';
import { addRefresh } from './refresh';

/** Options of `preact()`. */
export interface PreactOptions extends WebOptions {
  /** With `'classic'`, JSX calls `h` and `Fragment`, which each file imports itself. @default 'automatic' from Preact 10.5 on */
  jsxRuntime?: 'automatic' | 'classic';
}

// The subpath comes before its package, because the first alias that matches wins.
const ALIASES = {
  react: 'preact/compat',
  'react-dom/test-utils': 'preact/test-utils',
  'react-dom': 'preact/compat',
};

const hasJsxRuntime = ({ options }: Neutrino): boolean =>
  !/^(\d|10\.[0-4])\./.test(installedVersion(options.root, 'preact') ?? '');

/** Builds a Preact application, with hot refresh in development. */
const preact: Preset<PreactOptions> = definePreset<PreactOptions>({
  name: '@neutrino-kit/preact',
  kind: 'build',
  schema: { ...webSchema, jsxRuntime: { enum: ['automatic', 'classic'] } },
  defaults: (neutrino) => ({ jsxRuntime: hasJsxRuntime(neutrino) ? 'automatic' : 'classic' }),
  setup({ jsxRuntime, ...options }, neutrino) {
    const development = neutrino.mode === 'development';
    const refresh = development && options.hot !== false;
    const automatic = jsxRuntime === 'automatic';
    const jsx = automatic ? { importSource: 'preact' } : { pragma: 'h', pragmaFrag: 'Fragment' };
    const babel: BabelOptions = {
      presets: [
        [require.resolve('@babel/preset-react'), { runtime: jsxRuntime, development, ...jsx }],
      ],
      // React's transform only marks components and their hooks, so it serves Preact too.
      plugins: refresh ? [[require.resolve('react-refresh/babel'), { skipEnvCheck: true }]] : [],
    };
    neutrino.use(
      web({ ...options, babel: mergeBabel(babel, options.babel ?? {}, neutrino.options.root) }),
    );

    neutrino.config.resolve.alias.merge(ALIASES);
    if (refresh) addRefresh(neutrino);
    contributeLint(neutrino, {
      plugins: ['react'],
      parserOptions: { ecmaFeatures: { jsx: true } },
      // The rules ask for React's version; this is the one that preact/compat stands in for.
      settings: { react: { pragma: 'h', fragment: 'Fragment', version: '18.3' } },
      rules: {
        'react/jsx-uses-vars': 'error',
        // Also with the automatic runtime, so that an import of `h` may stay.
        'react/jsx-uses-react': 'error',
        ...(automatic && { 'react/react-in-jsx-scope': 'off' }),
        // Preact takes HTML's own spellings, such as `class`.
        'react/no-unknown-property': 'off',
      },
    });
  },
});

export default preact;
