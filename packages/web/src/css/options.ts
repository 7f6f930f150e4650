import type { Schema } from '@neutrino-kit/core';
import type { RuleSetCondition } from 'webpack';

type LoaderOptions = Record<string, unknown>;

/** A loader that runs before css-loader. */
export type StyleLoaderItem = string | { loader: string; options?: LoaderOptions; useId?: string };

/** Options of `styleLoader()`. */
export interface StyleOptions {
  /** The rule's id. @default 'style' */
  ruleId?: string;
  /** The stylesheets. @default /\.css$/ */
  test?: RuleSetCondition;
  /** Whether some stylesheets are CSS modules, or css-loader's `modules` options for them. @default true */
  modules?: boolean | string | LoaderOptions;
  /** The stylesheets that are CSS modules. @default /\.module\.css$/ */
  modulesTest?: RuleSetCondition;
  /** css-loader's options. @default { importLoaders: loaders.length } */
  css?: LoaderOptions;
  /** style-loader's options. @default {} */
  style?: LoaderOptions;
  /** More loaders, placed after `css`. The default id is `css-<position>`. @default [] */
  loaders?: StyleLoaderItem[];
  /** Whether styles become files of their own, with the options of mini-css-extract-plugin and its loader. @default { enabled: true in production } */
  extract?: boolean | { enabled?: boolean; loader?: LoaderOptions; plugin?: LoaderOptions };
  /** sass-loader's options, for .scss and .sass files; `false` leaves those files alone. @default {} */
  sass?: LoaderOptions | false;
  /** less-loader's options, for .less files; `false` leaves those files alone. @default {} */
  less?: LoaderOptions | false;
  /** postcss-loader's options, or `false`. @default on if the project has a PostCSS config */
  postcss?: LoaderOptions | false;
}

const condition = ['regexp', 'string', 'function', 'array', 'object'] as const;

export const styleSchema: Schema<StyleOptions> = {
  ruleId: 'string',
  test: condition,
  modules: ['boolean', 'string', 'object'],
  modulesTest: condition,
  css: 'object',
  style: 'object',
  loaders: {
    items: [
      'string',
      { keys: { loader: { required: 'string' }, options: ['object', 'string'], useId: 'string' } },
    ],
  },
  extract: ['boolean', { keys: { enabled: 'boolean', loader: 'object', plugin: 'object' } }],
  sass: ['object', 'false'],
  less: ['object', 'false'],
  postcss: ['object', 'false'],
};
