import { hasOnly, pick, type Options } from './twin';

const FILES = ['test', 'include', 'exclude'];
const KEYS = [...FILES, 'minify', 'minimizerOptions', 'parallel'];

// `minify` is one of the plugin's functions or a reference to one, alone or with its options.
function minifierOf({ minify, minimizerOptions }: Options): [name: unknown, settings: Options] {
  const { implementation = minify, options = minimizerOptions } = Object(minify) as Options;
  const name =
    typeof implementation === 'function' ? implementation.name : Object(implementation).export;
  return [name, (options ?? {}) as Options];
}

/** SwcJsMinimizerRspackPlugin's options, if the minimizer runs SWC. */
export function jsMinimizerOptions(options: Options): Options | undefined {
  const [name, minimizerOptions] = minifierOf(options);
  const { extractComments = true } = options;
  const same =
    name === 'swcMinify' &&
    typeof extractComments === 'boolean' &&
    hasOnly(options, [...KEYS, 'extractComments']) &&
    hasOnly(minimizerOptions, ['compress', 'mangle', 'format', 'ecma', 'module']);
  return same ? { ...pick(options, FILES), minimizerOptions, extractComments } : undefined;
}

/** LightningCssMinimizerRspackPlugin's options, if the minimizer runs Lightning CSS. */
export function cssMinimizerOptions(options: Options): Options | undefined {
  const [name, { targets, ...others }] = minifierOf(options);
  const same =
    name === 'lightningCssMinify' &&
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
