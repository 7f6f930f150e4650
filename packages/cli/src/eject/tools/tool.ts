import type { Tree } from '../../tree/tree';

/** The config files that eject writes, by the start of their name. */
export type Stem =
  | 'webpack.config'
  | 'rspack.config'
  | 'jest.config'
  | '.mocharc'
  | 'test-compiler'
  | 'eslint.config';

/** The value of each config file. */
export type Configs = Partial<Record<Stem, Tree>>;

/** An object without one of its keys. */
export const without = <T extends object>(object: T, ...keys: string[]): Partial<T> =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as Partial<T>;
