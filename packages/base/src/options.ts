import type { Schema } from '@neutrino-kit/core';
import type { BabelOptions } from './babel/items';
import type { CleanOptions } from './clean';
import type { CompilerChoice } from './compiler';
import type { Targets } from './targets';

/** The options that every build preset takes. */
export interface BaseOptions {
  /** Where the code must run, as preset-env takes it. `false` means the browserslist config, else ES5. @default the browserslist config, else the preset's own */
  targets?: Targets | false;
  /** Babel options, merged over the preset's. Presets and plugins are appended; naming an existing one replaces its options. @default {} */
  babel?: BabelOptions;
  /** `'auto'` compiles with SWC when it can do all that the Babel options ask. @default 'auto' */
  compiler?: CompilerChoice;
  /** Packages that ship source which must be compiled, for the build and for tests. @default [] */
  transpileDependencies?: string[];
  /** The variables that code may read from `process.env`: names, or names with defaults. `.env` files supply values. @default false */
  env?: string[] | Record<string, unknown> | false;
  /** Options of `clean()`, which runs in production; `false` turns it off. @default {} */
  clean?: CleanOptions | boolean;
  /** Whether builds keep a cache under node_modules/.cache. @default true */
  cache?: boolean;
}

/** The shapes of `BaseOptions`, for a build preset's schema. */
export const baseSchema: Schema<BaseOptions> = {
  targets: ['string', { items: 'string' }, 'object', 'false'],
  babel: { keys: { presets: 'array', plugins: 'array', env: 'object' }, open: true },
  compiler: { enum: ['auto', 'babel', 'swc'] },
  transpileDependencies: { items: 'string' },
  env: [{ items: 'string' }, 'object', 'false'],
  clean: ['object', 'boolean'],
  cache: 'boolean',
  polyfills: {
    removed:
      'Add core-js to the dependencies: the polyfills that the code needs are then imported.',
  },
};

/** The part of a build preset's options that `base()` takes. */
export const pickBaseOptions = (options: BaseOptions): BaseOptions =>
  Object.fromEntries(Object.entries(options).filter(([key]) => Object.hasOwn(baseSchema, key)));
