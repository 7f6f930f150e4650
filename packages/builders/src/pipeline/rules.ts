import type Config from '@neutrino-kit/chain';
import { expectData, isData, type Data } from '../errors';
import { unique } from './ids';

/** A rule whose loaders are all in `use`, where they get ids. */
function withUseList(rule: Data): Data {
  const { loader, options, ...rest } = rule;
  return typeof loader === 'string' && rule.use === undefined
    ? { ...rest, use: [{ loader, ...(options !== undefined && { options }) }] }
    : rule;
}

/** The name of the loader that a file meets first, which says the most about the rule. */
function loaderName({ use }: Data): string | undefined {
  const item: unknown = [use].flat().findLast(Boolean);
  const loader = isData(item) ? item.loader : item;
  return typeof loader === 'string' ? /[\w.-]+-loader/.exec(loader)?.[0] : undefined;
}

/** Adds a plain config's rules under ids that do not depend on what the chain holds already. */
export function applyRules({ module }: Config, rules: readonly unknown[]): void {
  for (const [index, given] of rules.entries()) {
    if (given && given !== '...')
      expectData('toMiddleware()', `module.rules[${index}]`, given, 'a rule');
    const rule = isData(given) ? withUseList(given) : given;
    const name = isData(rule) ? loaderName(rule) : undefined;
    module.merge({ rules: name ? { [unique(name, module.rules)]: rule } : [rule] });
  }
}
