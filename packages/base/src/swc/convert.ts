import { deepMerge } from '@neutrino-kit/chain';
import { babelItemName, babelItemOptions, type BabelOptions } from '../babel/items';
import type { EngineVersions } from '../targets';
import { BABEL_OPTIONS_TO_SWC, BABEL_TO_SWC, type OptionRule } from './table';

/** Options for SWC. */
export type SwcOptions = Record<string, unknown>;

/** SWC's options for each syntax: it takes one parser a call. */
export interface SwcVariants {
  js: SwcOptions;
  /** For `.ts`, `.mts` and `.cts`; absent unless TypeScript is compiled. */
  ts?: SwcOptions;
  /** For `.tsx`. */
  tsx?: SwcOptions;
}

/** Values by dotted path in SWC's options, or the first thing that has no equivalent. */
export type Conversion = { settings: Record<string, unknown> } | { obstacle: string };

function convertOptions(
  owner: string,
  options: object,
  rules: Readonly<Record<string, OptionRule>>,
): Conversion {
  const settings = {};
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (value === undefined || rule === null) continue;
    const found =
      typeof rule === 'string'
        ? { [rule]: value }
        : typeof rule === 'function'
          ? rule(value)
          : rule?.includes(value) && {};
    if (!found) return { obstacle: `the option "${name}" of ${owner}` };
    Object.assign(settings, found);
  }
  return { settings };
}

function convertItem(item: unknown, list: 'presets' | 'plugins'): Conversion {
  const name = babelItemName(item, list);
  if (name === undefined || !Object.hasOwn(BABEL_TO_SWC, name)) {
    const inline = Object([item].flat()[0]).name as string | undefined;
    return {
      obstacle: name ?? `the inline Babel ${list.slice(0, -1)} ${inline || `in "${list}"`}`,
    };
  }
  const { sets, options: rules = {}, needs } = BABEL_TO_SWC[name];
  const options = babelItemOptions(item);
  if (needs?.every((option) => options[option] === undefined))
    return { obstacle: `${name} without "${needs[0]}"` };
  const converted = convertOptions(name, options, rules);
  return 'obstacle' in converted ? converted : { settings: { ...sets, ...converted.settings } };
}

/** Looks up every option, preset and plugin in the table. */
export function convertBabel(babel: BabelOptions): Conversion {
  // Where they overlap a plugin wins, as it runs before the presets.
  const parts = [
    convertOptions('Babel', { babelrc: true, configFile: true, ...babel }, BABEL_OPTIONS_TO_SWC),
    ...(['presets', 'plugins'] as const).flatMap((list) =>
      (babel[list] ?? []).map((item) => convertItem(item, list)),
    ),
  ];
  const settings = {};
  for (const part of parts) {
    if ('obstacle' in part) return part;
    Object.assign(settings, part.settings);
  }
  return { settings };
}

/** The engines as SWC takes them. With none, Babel lowers everything. */
export function swcTargets(versions: EngineVersions): EngineVersions {
  if (Object.keys(versions).length === 0) return { ie: '9' };
  // SWC aborts the process on Safari's Technology Preview.
  return versions.safari === 'tp' ? { ...versions, safari: '999' } : versions;
}

/** Builds SWC's options from dotted paths. */
export function swcVariants(settings: Record<string, unknown>): SwcVariants {
  const nested = Object.entries(settings).map(([path, value]) =>
    path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value),
  ) as SwcOptions[];
  const start: SwcOptions = {
    swcrc: false,
    // Babel defines class fields whatever the targets; SWC's default depends on them.
    jsc: {
      transform: { useDefineForClassFields: true },
      experimental: { keepImportAttributes: true },
    },
  };
  const { syntax, ...options } = nested.reduce((all, one) => deepMerge(all, one), start);
  const { typescript, ...parser } = (syntax ?? {}) as Record<string, boolean>;
  const withParser = (own: object): SwcOptions => deepMerge(options, { jsc: { parser: own } });
  const ts = (tsx: boolean): SwcOptions =>
    withParser({ syntax: 'typescript', tsx, decorators: parser.decorators ?? false });
  const js = withParser({
    syntax: 'ecmascript',
    ...parser,
    ...(parser.decorators && { decoratorsBeforeExport: true, autoAccessors: true }),
  });
  return typescript ? { js, ts: ts(false), tsx: ts(true) } : { js };
}
