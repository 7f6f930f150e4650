import type Config from '@neutrino-kit/chain';
import type { RuleSetRule } from 'webpack';
import type { Description } from '../configurator/Configurator';
import { unique, useId } from './ids';

function withUseIds({ loader, options, use, ...rule }: RuleSetRule): object {
  if (typeof use === 'function') return { ...rule, use };
  const uses = new Map<string, object>();
  for (const item of (loader ? [{ loader, ...(options && { options }) }] : (use ?? [])) as {
    loader: string;
  }[]) {
    uses.set(unique(useId(item.loader), uses), item);
  }
  return { ...rule, use: Object.fromEntries(uses) };
}

/** Puts a configurator's loaders and plugins on the chain, with their keys as ids. */
export function applyKeyed(chain: Config, { rules, plugins }: Description): void {
  const plain = new Set(rules.filter(([, { enforce }]) => !enforce).map(([key]) => key));
  const taken = new Set<string>();
  for (const [key, rule] of rules) {
    const shared = rule.enforce && (plain.has(key) || taken.has(key));
    const id = unique(shared ? `${key}-${rule.enforce}` : key, taken);
    taken.add(id);
    chain.module.rule(id).merge(withUseIds(rule));
  }
  for (const [key, { plugin, parameters = [] }] of plugins)
    chain.plugin(key).use(plugin as never, [...parameters] as never);
}
