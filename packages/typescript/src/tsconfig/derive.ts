import { babelItemOptions, findBabelItem } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';
import { DECORATORS, METADATA } from '../babel';
import { babelOptionsOf, jsxOf } from '../jsx';
import type { CompilerOptions } from '../options';
import { dirOfPackage } from './locate';

/** The global types that each preset's code runs with. */
const TYPES_OF_PRESETS = {
  '@neutrino-kit/jest': 'jest',
  '@neutrino-kit/mocha': 'mocha',
  '@neutrino-kit/karma': 'mocha',
  '@neutrino-kit/node': 'node',
};

const targetOf = ({ config }: Neutrino): string => String(config.get('target') ?? '');
const isNode = (neutrino: Neutrino): boolean =>
  /node|electron-main/.test(targetOf(neutrino)) && !/\bweb\b/.test(targetOf(neutrino));

export function libOf(neutrino: Neutrino): string[] {
  if (isNode(neutrino)) return ['esnext'];
  return targetOf(neutrino) === 'webworker'
    ? ['esnext', 'webworker']
    : ['esnext', 'dom', 'dom.iterable'];
}

/** tsc refuses a name that is not installed, so only those that the project has are listed. */
export function typesOf(neutrino: Neutrino): string[] {
  const wanted = Object.entries(TYPES_OF_PRESETS).flatMap(([preset, types]) =>
    neutrino.hasPreset(preset) ? types : [],
  );
  const declared = ['node', 'webpack-env'].filter(
    (name) => neutrino.getDependencyVersion(`@types/${name}`) !== false,
  );
  return [...new Set([...wanted, ...(isNode(neutrino) ? ['node'] : []), ...declared])].filter(
    (name) => dirOfPackage(neutrino, `@types/${name}`),
  );
}

export function jsxOptions(neutrino: Neutrino, given: CompilerOptions): CompilerOptions {
  const babel = babelOptionsOf(neutrino);
  const jsx = jsxOf(babel);
  if (given.jsxFactory) return { jsx: 'preserve' };
  if (jsx?.runtime === 'automatic')
    return {
      jsx: 'react-jsx',
      ...(jsx.importSource &&
        jsx.importSource !== 'react' && { jsxImportSource: jsx.importSource }),
    };
  if (jsx) {
    // Unlike "preserve", this makes tsc insist on the import that the classic runtime needs.
    return {
      jsx: 'react',
      ...(jsx.pragma && { jsxFactory: jsx.pragma }),
      ...(jsx.pragmaFrag && { jsxFragmentFactory: jsx.pragmaFrag }),
    };
  }
  if (neutrino.options.extensions.includes('vue'))
    return { jsx: 'preserve', jsxImportSource: 'vue' };
  return findBabelItem(babel, 'plugins', '@babel/plugin-syntax-jsx') ? { jsx: 'preserve' } : {};
}

export function decoratorOptions(neutrino: Neutrino): CompilerOptions {
  const babel = babelOptionsOf(neutrino);
  const { legacy, version } = babelItemOptions(findBabelItem(babel, 'plugins', DECORATORS));
  if (!legacy && version !== 'legacy') return {};
  return {
    experimentalDecorators: true,
    ...(findBabelItem(babel, 'plugins', METADATA) ? { emitDecoratorMetadata: true } : {}),
  };
}

/** `module` and `moduleResolution`, which tsc accepts only in certain pairs. */
export function moduleOptions({ module, moduleResolution }: CompilerOptions): CompilerOptions {
  if (/^node/i.test(String(moduleResolution))) return { module: moduleResolution };
  return !module || /^(es|preserve)/i.test(String(module))
    ? { module: 'esnext', moduleResolution: 'bundler' }
    : {};
}
