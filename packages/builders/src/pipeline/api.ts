import type Config from '@neutrino-kit/chain';

/** The part of Neutrino's API object that builders use. */
export interface Api {
  readonly config: Config;
  readonly mode: string;
  readonly options: {
    root: string;
    source: string;
    output: string;
    tests: string;
    [other: string]: unknown;
  };
  use(middleware: (neutrino: Api) => unknown): unknown;
}

/** Errors and `neutrino explain` call middleware by its function's name. */
export const named = <F extends object>(name: string, middleware: F): F =>
  Object.defineProperty(middleware, 'name', { value: name });
