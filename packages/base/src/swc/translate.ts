import type { Rule } from '@neutrino-kit/chain';
import type { Translation } from '@neutrino-kit/core';
import type { BabelOptions } from '../babel/items';
import { babelUse, settleBabel } from '../babel/settled';
import { usesOf } from '../chain';
import { chooseCompiler } from '../compiler';
import { IDS } from '../ids';
import type { SwcVariants } from './convert';

const SYNTAXES = [
  ['ts', /\.[cm]?ts$/],
  ['tsx', /\.tsx$/],
  ['js', undefined],
] as const;

// SWC takes one parser, so each syntax gets a branch with the rule's whole list of loaders.
function branchBySyntax(rule: Rule, variants: SwcVariants): void {
  const parent = rule.oneOfs.values().length > 0 ? rule.rule('swc').first() : rule;
  const uses = rule.uses.values();
  for (const [syntax, test] of SYNTAXES) {
    const branch = parent.oneOf(syntax);
    if (test) branch.test(test);
    if (rule.has('enforce')) branch.set('enforce', rule.get('enforce'));
    for (const use of uses) branch.use(use.name).merge(use.entries() ?? {});
    branch.use(IDS.babelUse).options(variants[syntax] ?? {});
  }
  rule.delete('enforce').uses.clear();
}

/** Settles every Babel loader's options, and puts SWC in the `compile` rule where it can stand in. */
export const translateCompiler: Translation = (config, { neutrino }) => {
  for (const use of usesOf(config, 'babel-loader')) {
    // A loader that the user added with no options reads the project's own Babel files.
    if (use.has('options')) use.options(settleBabel(neutrino, use.get('options') as BabelOptions));
  }
  const use = babelUse(config);
  if (!use) return;
  const compiler = chooseCompiler(neutrino, (use.get('options') ?? {}) as BabelOptions);
  if (compiler.name === 'babel') return;
  use.loader(require.resolve('swc-loader')).options(compiler.options.js);
  if (compiler.options.ts) branchBySyntax(config.module.rule(IDS.compileRule), compiler.options);
};
