import { hasOnly, pick, type Options } from './twin';

const FILES = ['test', 'include', 'exclude'];
const KEYS = [...FILES, 'minify', 'minimizerOptions', 'parallel'];

// `minify` is one of the plugin's functions, or a reference to one.
const minifierOf = ({ minify }: Options): unknown =>
  typeof minify === 'function' ? minify.name : (minify as Options | undefined)?.export;

/** SwcJsMinimizerRspackPlugin's options, if the minimizer runs SWC. */
export function jsMinimizerOptions(options: Options): Options | undefined {
  const { minimizerOptions = {}, extractComments = true } = options;
  const same =
    minifierOf(options) === 'swcMinify' &&
    typeof extractComments === 'boolean' &&
    hasOnly(options, [...KEYS, 'extractComments']) &&
    hasOnly(minimizerOptions as Options, ['compress', 'mangle', 'format', 'ecma', 'module']);
  return same ? { ...pick(options, [...FILES, 'minimizerOptions']), extractComments } : undefined;
}

/** LightningCssMinimizerRspackPlugin's options, if the minimizer runs Lightning CSS. */
export function cssMinimizerOptions(options: Options): Options | undefined {
  const { targets, ...others } = (options.minimizerOptions ?? {}) as Options;
  const same =
    minifierOf(options) === 'lightningCssMinify' &&
    hasOnly(options, KEYS) &&
    hasOnly(others, ['drafts', 'nonStandard', 'pseudoClasses', 'unusedSymbols', 'errorRecovery']);
  if (!same) return undefined;
  // Lightning CSS packs a version into one number.
  const versions = Object.entries((targets ?? {}) as Record<string, number>).map(
    ([browser, version]) => [browser, `${version >> 16}.${(version >> 8) & 255}`],
  );
  return {
    ...pick(options, FILES),
    minimizerOptions: { ...others, targets: Object.fromEntries(versions) },
  };
}
