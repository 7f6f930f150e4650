import { pick, type Options } from './twin';

/** mini-css-extract-plugin cannot run on Rspack, and its twin has all that changes the output. */
export const extractOptions = ({ experimentalUseImportModule, ...options }: Options): Options =>
  options;

/** The overlay is the dev server's own under Rspack. */
export function refreshOptions({ include, ...options }: Options): Options {
  // webpack's plugin has one default for the files, and Rspack's ands `include` with its own.
  return {
    ...(include !== undefined && { test: include }),
    ...pick(options, ['exclude', 'library', 'forceEnable']),
  };
}
