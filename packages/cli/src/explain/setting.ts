import { nearest } from '@neutrino-kit/chain';
import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { bundlerOf } from '../bundler/bundlers';
import { formatDifference } from '../inspect/diff';
import { openProject, type CommonOptions } from '../project';
import { indent, label, paint, shortPath } from '../terminal/output';
import { differences } from '../tree/compare';
import { nameOfPath, packageOf } from '../tree/packages';
import { formatPath, parsePath } from '../tree/path';
import { render, type Tree } from '../tree/tree';
import { normalisePath } from './chain';
import { overrideLine, unknownKey } from './override';
import { Recorder, treeAt, type Change } from './record';

/** The history of one setting in one target. Values are source code. */
export interface SettingExplanation {
  target: string | undefined;
  mode: string;
  path: string;
  /** In the settled chain. */
  value: Tree | undefined;
  adapter: string;
  /** After the adapter's translations. */
  final: Tree | undefined;
  changes: Change[];
  override: string;
}

function explainTarget(neutrino: Neutrino, keys: string[], recorder: Recorder): SettingExplanation {
  const { config, name, mode } = neutrino;
  const { adapter } = bundlerOf(neutrino);
  const value = treeAt(config, keys);
  // Middleware wins over presets' hooks, but only a hook wins over the user's own hooks.
  const late = recorder
    .changesOf(neutrino)
    .some(({ step }) => step?.kind === 'hook' && step.owner === undefined);
  const final = treeAt(neutrino.translated(adapter), keys);
  const override = overrideLine(config, keys, value ?? final, late);
  return {
    target: name,
    mode,
    path: formatPath(keys),
    value,
    adapter,
    final,
    changes: recorder.changesOf(neutrino),
    override,
  };
}

function refuseMisspelling(targets: readonly Neutrino[], keys: string[]): void {
  const unknown = targets.map(({ config }) => unknownKey(config, keys));
  const [first] = unknown;
  if (!first || unknown.includes(undefined)) return;
  const { index, known } = first;
  const match = nearest(keys[index], known);
  const isId = ['rule', 'oneOf', 'use', 'plugin', 'minimizer', 'entry'].includes(keys[index - 1]);
  // Beyond the chain's own keys and ids, a key may simply be unset.
  if (!match && !isId && index > 0) return;
  const fix = match
    ? `Did you mean ${formatPath(keys.with(index, match))}?`
    : isId
      ? `The ids there are: ${known.join(', ') || 'none'}.`
      : 'Give a path such as output.publicPath, or a source file.';
  throw new ConfigurationError(
    `There is no ${formatPath(keys.slice(0, index + 1))}${index === 0 ? ', as a setting or as a file' : ''}. ${fix}`,
  );
}

/** Loads the config while recording the value at a path. */
export async function explainSetting(
  options: CommonOptions,
  path: string,
): Promise<SettingExplanation[]> {
  const keys = normalisePath(parsePath(path));
  const recorder = new Recorder(keys);
  try {
    const { targets } = await openProject(options, undefined, recorder.observer);
    const explanations = targets.map((neutrino) => explainTarget(neutrino, keys, recorder));
    if (explanations.every(({ changes }) => changes.length === 0)) refuseMisspelling(targets, keys);
    return explanations;
  } finally {
    recorder.stop();
  }
}

const source = (tree: Tree | undefined): string | undefined => tree && render(tree);

/** An explanation for `--json`. */
export const settingAsJson = ({ value, final, changes, ...rest }: SettingExplanation): object => ({
  ...rest,
  value: source(value),
  final: source(final),
  changes: changes.map(({ step, site, inPlace, before, after }) => ({
    kind: step?.kind ?? 'setup',
    name: step?.name ?? 'neutrino',
    place: step?.place,
    ...site,
    inPlace,
    before: source(before),
    after: source(after),
  })),
});

function headingOf({ step, site, inPlace }: Change, adapter: string): string {
  if (!step) return `${paint('bold', 'neutrino')}, before any middleware`;
  const { kind, name, owner, place } = step;
  const within = [owner !== name && owner && `in ${owner}`, place !== name && place]
    .filter(Boolean)
    .join(', ');
  const who = `${paint('bold', name)}${within ? ` (${within})` : ''}`;
  const what = {
    middleware: who,
    hook: `a hook of ${who}`,
    options: `${who}, following the options`,
    translation: `the ${adapter} adapter, translation ${who}`,
  }[kind];
  const file = site && (packageOf(site.file) ? nameOfPath('', site.file) : shortPath(site.file));
  return `${what}${inPlace ? ', in place' : ''}${site ? `\n${paint('dim', `at ${file}:${site.line}`)}` : ''}`;
}

/** An explanation for reading. */
export function formatSetting({
  target,
  mode,
  path,
  value,
  adapter,
  final,
  changes,
  override,
}: SettingExplanation): string {
  const entries = changes.map((change, index) => {
    const body = [
      headingOf(change, adapter),
      ...differences(change.before, change.after).map(formatDifference),
    ].join('\n');
    const number = `${index + 1}. `;
    return number + indent(body, number.length).trimStart();
  });
  const translated = changes.some(({ step }) => step?.kind === 'translation');
  return [
    `${label(target)}${paint('bold', path)} ${paint('dim', `(${mode}, ${adapter})`)} ${final ? `= ${render(final)}` : 'is not set'}`,
    ...(entries.length > 0 ? entries : [`Nothing sets it, so ${adapter} uses its own default.`]),
    ...(value && !translated ? [`The ${adapter} adapter passes it on unchanged.`] : []),
    `To override it, put this in a middleware at the end of "use":\n  ${paint('cyan', override)}`,
  ].join('\n\n');
}
