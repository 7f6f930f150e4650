import { deepMerge } from '@neutrino-kit/chain';
import type { RuleSetRule } from 'webpack';
import { expectData, isData, wrong, type Data } from '../errors';
import { readPath } from '../paths';
import type { Complete } from './loader-names';
import { optionsOf } from './query';

/** A webpack rule, which may also use the older spellings. */
export interface LoaderConfig extends RuleSetRule {
  /** The options of `loader`. @default none */
  query?: string | Data;
  /** Several loaders, the last of which runs first. @default the keys of `queries` */
  loaders?: string | readonly (string | Data)[];
  /** The options of several loaders, by their names. @default none */
  queries?: Record<string, string | Data>;
  /** Settings for a resolver, which must remove them. */
  [other: string]: unknown;
}

const shortName = (name: string): string => name.replace(/-loader$/, '');

function usesOf(where: string, loaders: unknown): Data[] {
  return [loaders]
    .flat()
    .filter(Boolean)
    .flatMap((item): Data[] => {
      if (isData(item)) {
        const { query, ...use } = item;
        return [query === undefined ? use : withOptions(where, use, query)];
      }
      if (typeof item !== 'string')
        throw wrong(where, 'each loader', 'a string or an object', item);
      return item
        .split('!')
        .filter(Boolean)
        .map((request) => {
          const [loader, query] = request.split(/\?(.*)/s);
          return query ? withOptions(where, { loader }, query) : { loader };
        });
    });
}

function withOptions(where: string, use: Data, query: unknown): Data {
  if (query === undefined) return use;
  const options = deepMerge(optionsOf(where, use.options ?? {}), optionsOf(where, query), {
    arrays: 'replace',
  });
  return { ...use, options };
}

/** The webpack 5 rule for a loader's config. `fallback` is the loader when none is named. */
export function toRule(
  where: string,
  config: Data,
  complete: Complete,
  fallback?: string,
): RuleSetRule {
  const { loader, loaders, query, queries: givenQueries, options, ...rule } = config;
  if (typeof rule.use === 'function') return config as RuleSetRule;
  const queries = expectData(where, 'queries', givenQueries ?? {});
  const hasOptions = query !== undefined || options !== undefined;
  // Such a rule does its work without a loader.
  const standsAlone = !hasOptions && ['type', 'oneOf', 'rules'].some((key) => key in rule);
  const listed = loaders ?? rule.use ?? (givenQueries && Object.keys(queries));

  const named = loader ?? listed ?? (standsAlone ? undefined : fallback);
  const uses = usesOf(where, named).map((use) => {
    if (typeof use.loader !== 'string')
      throw wrong(where, 'the name of each loader', 'a string', use.loader);
    const short = shortName(use.loader);
    const own = readPath(queries, [short]) ?? readPath(queries, [`${short}-loader`]);
    return withOptions(where, { ...use, loader: complete(use.loader) }, own);
  });
  delete rule.use;

  if (hasOptions) {
    if (uses.length !== 1) {
      throw wrong(
        where,
        'the loader of "query" or "options"',
        'a single one (several take "queries")',
        named,
      );
    }
    uses[0] = withOptions(where, withOptions(where, uses[0], query), options);
  }
  if (uses.length === 0) return rule as RuleSetRule;
  const single = uses.length === 1 && named !== listed && !Array.isArray(named);
  return (single ? { ...rule, ...uses[0] } : { ...rule, use: uses }) as RuleSetRule;
}
