import { deepClone } from '@neutrino-kit/chain';
import { definePreset, type Preset } from '@neutrino-kit/core';
import type { RuleSetCondition } from 'webpack';
import type { BabelOptions } from './babel/items';
import { newRule } from './chain';
import { followValue } from './follow';
import { IDS } from './ids';
import { translateCompiler } from './swc/translate';

/** Options of `compileLoader()`. */
export interface CompileLoaderOptions {
  /** The rule's id. @default 'compile' */
  ruleId?: string;
  /** The use's id. @default 'babel' */
  useId?: string;
  /** The files to compile. @default those with one of options.extensions */
  test?: RuleSetCondition;
  /** Compile only these. @default [] */
  include?: RuleSetCondition[];
  /** Never compile these. @default [] */
  exclude?: RuleSetCondition[];
  /** babel-loader's options. @default { cacheDirectory: true, babelrc: false, configFile: false } */
  babel?: BabelOptions;
}

const name = '@neutrino-kit/base/compile-loader';

/** Compiles source files, as described by Babel options. */
const compileLoader: Preset<CompileLoaderOptions> = definePreset<
  CompileLoaderOptions,
  Required<Omit<CompileLoaderOptions, 'test'>>
>({
  name,
  repeatable: true,
  schema: {
    ruleId: 'string',
    useId: 'string',
    test: ['regexp', 'string', 'function', 'array', 'object'],
    include: 'array',
    exclude: 'array',
    babel: 'object',
  },
  defaults: {
    ruleId: IDS.compileRule,
    useId: IDS.babelUse,
    include: [],
    exclude: [],
    babel: { cacheDirectory: true, babelrc: false, configFile: false },
  },
  setup({ ruleId, useId, test, include, exclude, babel }, neutrino) {
    const rule = newRule(neutrino, name, ruleId);
    followValue(neutrino, rule, 'test', () => test ?? neutrino.regexFromExtensions());
    rule.include.merge(include);
    rule.exclude.merge(exclude);
    // Sources import without extensions even in .mjs files and "type": "module" projects.
    rule.resolve.set('fullySpecified', false);
    rule.use(useId).loader(require.resolve('babel-loader')).options(babel);
    neutrino.translate('compiler', 'optimise', translateCompiler);
    neutrino.register('babel', ({ config }) =>
      deepClone(config.module.rules.get(ruleId)?.uses.get(useId)?.get('options') ?? {}),
    );
  },
});

export default compileLoader;
