import { deepClone, type Rule } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import type { WebOptions } from '@neutrino-kit/web';

/** Each new branch, the branch whose loaders it gets, and the query that vue-loader writes. */
const BRANCHES = [
  ['vue-modules', 'modules', /^\?vue&.*&module(=|&|$)/],
  ['vue-normal', 'normal', /^\?vue&/],
] as const;

/** Gives `<style>` blocks their branches of the style rule: an attribute makes one a module, not a name. */
export function addStyleBranches({ config }: Neutrino, { style = true }: WebOptions): void {
  if (!style) return;
  const rule = config.module.rule((typeof style === 'object' && style.ruleId) || 'style');
  const others = rule.oneOfs.values();
  const test = rule.oneOf('normal').get('test');
  for (const [id, counterpart, query] of BRANCHES) {
    const model: Rule | undefined = rule.oneOfs.get(counterpart);
    if (!model) continue;
    const branch = rule.oneOf(id).before(others[0].name).test(test).resourceQuery(query);
    for (const use of model.uses.values())
      branch.use(use.name).merge(deepClone(use.entries() ?? {}));
  }
}
