import { printDiff } from '../inspect/diff';
import { outputOf } from '../inspect/output';
import { defaultMode, openProject, type CommonOptions } from '../project';
import { print, printJson } from '../terminal/output';
import { describe } from '../tree/describe';
import { toJson } from '../tree/json';
import { quote, render } from '../tree/tree';

export interface InspectOptions extends CommonOptions {
  /** The modes to compare, or `true` for the usual two. */
  diff?: string[] | true;
}

const ADAPTERS = [
  'webpack',
  'rspack',
  'babel',
  'jest',
  'mocha',
  'karma',
  'eslint',
  'eslintrc',
  'tsconfig',
];

/** `neutrino inspect` */
export async function inspect(
  { diff, ...options }: InspectOptions,
  adapter?: string,
): Promise<number> {
  if (diff) {
    const words = diff === true ? [] : diff.flatMap((word) => word.split(','));
    // In `inspect --diff webpack`, the parser takes the adapter for a mode.
    const named = adapter ?? words.find((word) => ADAPTERS.includes(word));
    await printDiff(
      options,
      named,
      words.filter((word) => word !== named),
    );
    return 0;
  }
  const project = await openProject(options, defaultMode(adapter));
  if (options.json) printJson(toJson(outputOf(project, adapter)) ?? null);
  else if (adapter === undefined || adapter === 'inspect') project.output('inspect');
  else print(render(describe(outputOf(project, adapter)), quote));
  return 0;
}
