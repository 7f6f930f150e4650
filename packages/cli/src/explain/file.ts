import { matchesCondition } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';
import { realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { RuleSetRule } from 'webpack';
import { createJob } from '../bundler/bundlers';
import { indent, label, paint, shortPath } from '../terminal/output';
import { describe, type Markers } from '../tree/describe';
import { toJson } from '../tree/json';
import { nameOfPath, packageOf, requestFor } from '../tree/packages';
import { formatPath } from '../tree/path';
import { render } from '../tree/tree';

interface MetRule {
  path: string;
  type: string | undefined;
  /** The conditions that depend on how the file is imported. */
  onlyIf: string[];
}

interface MetLoader {
  path: string;
  loader: string;
  options: unknown;
  enforce: string | undefined;
  onlyIf: string[];
}

/** What one file meets in one target. */
export interface FileExplanation {
  target: string | undefined;
  mode: string;
  adapter: string;
  file: string;
  rules: MetRule[];
  /** In the order in which they run. */
  loaders: MetLoader[];
  /** Rules whose `test` takes the file, and whose `include` or `exclude` does not. */
  missed: { path: string; reason: string }[];
}

type Rule = RuleSetRule & Markers;

const CONTEXTUAL = [
  'issuer',
  'issuerLayer',
  'dependency',
  'compiler',
  'descriptionData',
  'with',
  'assert',
  'phase',
];
const ORDER = ['pre', undefined, 'post'];

function loaderName(loader: string, root: string): string {
  if (!isAbsolute(loader)) return loader;
  const owner = packageOf(loader);
  return (owner && requestFor(owner, loader)) ?? nameOfPath(root, loader);
}

/** Matches a file, with its `?query`, against the rules that the bundler gets. */
export function explainFile(neutrino: Neutrino, given: string, suffix: string): FileExplanation {
  const { config, bundler } = createJob(neutrino);
  const file = config.resolve?.symlinks === false ? given : realpathSync(given);
  const [, query, fragment] = /^([^#]*)(.*)$/s.exec(suffix) ?? [];
  const facts = {
    test: file,
    resource: file,
    realResource: file,
    resourceQuery: query,
    resourceFragment: fragment,
    scheme: '',
    mimetype: '',
  };
  const result: FileExplanation = {
    target: neutrino.name,
    mode: neutrino.mode,
    adapter: bundler.adapter,
    file,
    rules: [],
    loaders: [],
    missed: [],
  };

  /** Gives whether the rule applies for certain. */
  function visit(rule: Rule, keys: string[], inherited: string[]): boolean {
    const path = formatPath(keys);
    if (
      !Object.entries(facts).every(([key, fact]) => matchesCondition(Reflect.get(rule, key), fact))
    )
      return false;
    const excluded = rule.exclude !== undefined && matchesCondition(rule.exclude, file);
    if (excluded || !matchesCondition(rule.include, file)) {
      if (rule.test)
        result.missed.push({
          path,
          reason: excluded ? 'its exclude lists the file' : 'its include does not list the file',
        });
      return false;
    }
    const own = CONTEXTUAL.filter((key) => Reflect.get(rule, key) !== undefined).map(
      (key) => `${key} matches ${render(describe(Reflect.get(rule, key)))}`,
    );
    const onlyIf = [...inherited, ...own];
    const position = result.rules.push({ path, type: rule.type, onlyIf });

    const uses =
      typeof rule.use === 'function'
        ? rule.use({
            resource: file,
            realResource: file,
            resourceQuery: query,
            issuer: '',
          } as never)
        : rule.use;
    for (const [index, use] of [rule.loader && { loader: rule.loader, options: rule.options }, uses]
      .flat()
      .filter(Boolean)
      .entries()) {
      const {
        loader = '(a function)',
        options,
        __useName,
      } = (typeof use === 'string' ? { loader: use } : use) as Markers & {
        loader?: string;
        options?: unknown;
      };
      result.loaders.push({
        path: formatPath([...keys, 'use', __useName ?? String(index)]),
        loader: loaderName(loader, neutrino.options.root),
        options,
        enforce: rule.enforce,
        onlyIf,
      });
    }
    visitAll(rule.rules, [...keys, 'rule'], onlyIf);
    visitAll(rule.oneOf, [...keys, 'oneOf'], onlyIf);
    // A rule that only groups others counts when one of them applies.
    if (
      (rule.rules || rule.oneOf) &&
      !rule.test &&
      !rule.use &&
      !rule.type &&
      result.rules.length === position
    )
      result.rules.pop();
    return own.length === 0;
  }

  function visitAll(rules: readonly unknown[] = [], keys: string[], inherited: string[]): void {
    for (const [index, rule] of (rules as Rule[]).entries()) {
      if (typeof rule !== 'object' || !rule) continue;
      if (
        visit(rule, [...keys, rule.__ruleNames?.at(-1) ?? String(index)], inherited) &&
        keys.at(-1) === 'oneOf'
      )
        return;
    }
  }

  visitAll(config.module?.rules, ['module', 'rule'], []);
  result.loaders.reverse().sort((a, b) => ORDER.indexOf(a.enforce) - ORDER.indexOf(b.enforce));
  return result;
}

/** An explanation for `--json`. */
export const fileAsJson = (explanation: FileExplanation): unknown => toJson(explanation);

/** An explanation for reading. */
export function formatFile({
  target,
  mode,
  adapter,
  file,
  rules,
  loaders,
  missed,
}: FileExplanation): string {
  const condition = (onlyIf: string[]): string =>
    onlyIf.length > 0 ? `, only if ${onlyIf.join(' and ')}` : '';
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`${title}\n${indent(lines.join('\n'), 2)}`] : [];
  const steps = loaders.map(({ path, loader, options, enforce, onlyIf }, index) => {
    const heading = `${index + 1}. ${paint('bold', loader)} ${paint('dim', `(${path}${enforce ? `, ${enforce}` : ''})`)}${condition(onlyIf)}`;
    return options === undefined ? heading : `${heading}\n${indent(render(describe(options)), 3)}`;
  });
  const type = rules.findLast((rule) => rule.type && rule.onlyIf.length === 0)?.type;
  return [
    `${label(target)}${paint('bold', shortPath(file))} ${paint('dim', `(${mode}, ${adapter})`)}`,
    ...section(
      'Rules that it meets:',
      rules.map(
        (rule) => `${rule.path}${rule.type ? ` (type ${rule.type})` : ''}${condition(rule.onlyIf)}`,
      ),
    ),
    ...section(
      'Rules that pass it over:',
      missed.map(({ path, reason }) => `${path}: ${reason}`),
    ),
    ...section('Loaders, in the order in which they run:', steps),
    ...(type
      ? [`${adapter} ${loaders.length > 0 ? 'then reads' : 'itself reads'} it as ${type}.`]
      : []),
    ...(!type && loaders.length === 0
      ? [`It meets no loader, so ${adapter} reads it as it is.`]
      : []),
  ].join('\n\n');
}
