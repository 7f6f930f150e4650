import type { LazyConfig } from '../describe/expand';
import { airbnbRules } from './airbnb-rules';

const airbnb: LazyConfig = (neutrino) => {
  const config = airbnbRules(neutrino, ({ react }) => [...react.recommended, ...react.hooks]);
  const tsx = neutrino.options.extensions.includes('tsx');
  return {
    ...config,
    settings: {
      ...config.settings,
      propWrapperFunctions: ['forbidExtraProps', 'exact', 'Object.freeze'],
    },
    rules: {
      ...config.rules,
      'react/state-in-constructor': ['error', 'never'],
      'react/jsx-filename-extension': ['error', { extensions: tsx ? ['.jsx', '.tsx'] : ['.jsx'] }],
      // Newer than the rules that Neutrino 9 projects were written to.
      'react/function-component-definition': 'off',
    },
    // Types say which props are optional, and React 19 ignores a function's defaultProps.
    overrides: [
      ...(config.overrides ?? []),
      ...(tsx ? [{ files: ['*.tsx'], rules: { 'react/require-default-props': 'off' } }] : []),
    ],
  };
};

export default airbnb;
