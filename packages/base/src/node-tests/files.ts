import type { Rule } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { allRules, loaderOf, matchesCondition } from '../chain';
import { IDS } from '../ids';

/** The rule that compiles scripts: `compile`, or in an adopted webpack config the first with Babel. */
export function scriptRule({ config }: Neutrino): Rule | undefined {
  const hasBabel = (rule: Rule): boolean =>
    rule.uses.values().some((use) => loaderOf(use) === 'babel-loader');
  return config.module.rules.get(IDS.compileRule) ?? allRules(config).find(hasBabel);
}

/** The extensions of the files that are compiled: the project's, and those that only the chain names. */
export function compiledExtensions(neutrino: Neutrino): string[] {
  const test: unknown = scriptRule(neutrino)?.get('test');
  const others = neutrino.config.resolve.extensions
    .values()
    .filter(
      (extension) =>
        test &&
        /^\.\w+$/.test(extension) &&
        extension !== '.json' &&
        matchesCondition(test, `/a${extension}`),
    );
  return [
    ...new Set([...neutrino.options.extensions, ...others.map((extension) => extension.slice(1))]),
  ];
}

/** What the script rule includes: paths and regular expressions. */
export const includedPaths = (neutrino: Neutrino): unknown[] =>
  (scriptRule(neutrino)?.include.values() ?? []).flat();

/** `resolve.extensions`, as tests need them. Dependencies are found by the same list, so it has Node's too. */
export function resolvedExtensions({ config, options }: Neutrino): string[] {
  const given = config.resolve.extensions.values();
  const listed = (given.length > 0 ? given : ['...']).flatMap((extension) =>
    extension === '...' ? options.extensions : extension.replace(/^\./, ''),
  );
  // A package that ships a.js beside a.mjs or a.wasm means a.js by './a'.
  const late: string[] = listed.filter((extension) => extension === 'mjs' || extension === 'wasm');
  const early = listed.filter(
    (extension) => extension && extension !== '*' && !late.includes(extension),
  );
  return [...new Set([...early, 'js', ...late, 'json', 'node'])];
}

/** `resolve.extensionAlias`, as the compiled files meet it. */
export const extensionAliasOf = (neutrino: Neutrino): Record<string, string | string[]> => ({
  ...neutrino.config.resolve.toConfig().extensionAlias,
  ...scriptRule(neutrino)?.resolve.toConfig().extensionAlias,
});
