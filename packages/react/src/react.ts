import { contributeLint, mergeBabel } from '@neutrino-kit/base';
import { definePreset, type Neutrino, type Preset } from '@neutrino-kit/core';
import { installedVersion } from '@neutrino-kit/core/packages';
import web, { webSchema, type WebOptions } from '@neutrino-kit/web';
import { addRefreshPlugin, refreshTransform } from './refresh';

/** Options of `react()`: those of `web()`. */
export type ReactOptions = WebOptions;

/** Whether the project's React is 16.`minor` or later. With no React yet, it will be. */
function isAtLeast16(neutrino: Neutrino, minor: number): boolean {
  const version =
    installedVersion(neutrino.options.root, 'react') ??
    (neutrino.getDependencyVersion('react') || undefined)?.version;
  const [hasMajor, hasMinor] = version?.split('.').map(Number) ?? [Infinity];
  // Experimental releases are numbered 0.0.0.
  return hasMajor > 16 || (hasMajor === 16 && hasMinor >= minor) || hasMajor + hasMinor === 0;
}

export const react: Preset<ReactOptions> = definePreset<ReactOptions>({
  name: '@neutrino-kit/react',
  kind: 'build',
  schema: webSchema,
  setup(options, neutrino) {
    const { config, mode } = neutrino;
    const automatic = isAtLeast16(neutrino, 14);
    const refreshes = mode === 'development' && options.hot !== false && isAtLeast16(neutrino, 9);
    const jsx = {
      development: mode !== 'production',
      ...(automatic ? { runtime: 'automatic' } : { runtime: 'classic', useSpread: true }),
    };
    const babel = {
      presets: [[require.resolve('@babel/preset-react'), jsx]],
      plugins: refreshes ? [refreshTransform()] : [],
    };

    neutrino.use(
      web({ ...options, babel: mergeBabel(babel, options.babel ?? {}, neutrino.options.root) }),
    );
    if (refreshes) addRefreshPlugin(neutrino);

    config.resolve.alias.set('react-native', 'react-native-web');
    config.resolve.extensions.prepend('.web.js').prepend('.web.jsx');

    contributeLint(neutrino, {
      plugins: ['react', 'react-hooks'],
      parserOptions: { ecmaFeatures: { jsx: true } },
      settings: { react: { version: 'detect' } },
      rules: {
        'react/jsx-uses-vars': 'error',
        'react/jsx-uses-react': 'error',
        ...(automatic && { 'react/react-in-jsx-scope': 'off' }),
        'react-hooks/rules-of-hooks': 'error',
        'react-hooks/exhaustive-deps': 'warn',
      },
    });
  },
});
