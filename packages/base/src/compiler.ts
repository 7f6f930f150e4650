import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { babelItemName, tapBabelItem, type BabelOptions } from './babel/items';
import { babelUse, LOADER_ONLY, PRESET_ENV, settleBabel } from './babel/settled';
import { convertBabel, swcTargets, swcVariants, type SwcVariants } from './swc/convert';
import { engineVersions } from './targets';

/** Which compiler a build preset was asked for. */
export type CompilerChoice = 'auto' | 'babel' | 'swc';

/** The compiler that will run, with its options. */
export type Compiler =
  { name: 'babel'; options: BabelOptions } | { name: 'swc'; options: SwcVariants };

export const COMPILER_KEY = 'base.compiler';

/** Babel plugins that only make sense under a dev server. */
const HOT_PLUGINS = ['react-refresh', '@prefresh/babel-plugin', 'react-hot-loader'];

/** SWC if it can do all that settled Babel options ask, and the preset allows it; else Babel. */
export function chooseCompiler(neutrino: Neutrino, options: BabelOptions): Compiler {
  const choice = (neutrino.shared.get(COMPILER_KEY) ?? 'auto') as CompilerChoice;
  if (choice === 'babel') return { name: 'babel', options };
  const conversion = convertBabel(options);

  if ('obstacle' in conversion) {
    if (choice === 'swc') {
      throw new ConfigurationError(
        `compiler: 'swc' cannot be honoured: SWC has no equivalent of ${conversion.obstacle}. Remove that, or set compiler: 'auto'.`,
      );
    }
    neutrino.warn(
      `Compiling with Babel: SWC has no equivalent of ${conversion.obstacle}. Set compiler: 'babel' to silence this.`,
    );
    return { name: 'babel', options };
  }
  // Babel hands a legacy field decorator a descriptor; SWC, like tsc, hands it none.
  if (choice === 'auto' && conversion.settings['jsc.transform.legacyDecorator']) {
    neutrino.warn(
      "Compiling with Babel: SWC runs the legacy mode of @babel/plugin-proposal-decorators as tsc does, with no descriptor for fields. If that suits your decorators, set compiler: 'swc'.",
    );
    return { name: 'babel', options };
  }
  const versions = engineVersions(neutrino, options);
  // Without preset-env nothing is lowered.
  const targets = !versions ? { 'jsc.target': 'esnext' } : { 'env.targets': swcTargets(versions) };
  return { name: 'swc', options: swcVariants({ ...conversion.settings, ...targets }) };
}

/**
 * The build's compiler, set up for tests in this Node: no hot-update code, and none of
 * babel-loader's own options. The caller adds the CommonJS transform.
 */
export function testCompiler(neutrino: Neutrino): Compiler {
  const use = babelUse(neutrino.config);
  if (!use) {
    const typescript = neutrino.options.extensions.some((extension) =>
      /^[cm]?tsx?$/.test(extension),
    );
    return {
      name: 'swc',
      options: swcVariants({
        'env.targets': { node: process.versions.node },
        'syntax.jsx': true,
        'syntax.typescript': typescript,
        'jsc.transform.react.runtime': 'automatic',
      }),
    };
  }
  const settled = settleBabel(neutrino, (use.get('options') ?? {}) as BabelOptions);
  for (const name of [...LOADER_ONLY, 'customize']) delete settled[name];
  settled.plugins = settled.plugins?.filter(
    (item) => !HOT_PLUGINS.includes(babelItemName(item, 'plugins') ?? ''),
  );
  const forNode = tapBabelItem(settled, 'presets', PRESET_ENV, (env) => ({
    ...env,
    targets: { node: 'current' },
    ...(env.modules === false && { modules: 'auto' }),
  }));
  return chooseCompiler(neutrino, forNode);
}
