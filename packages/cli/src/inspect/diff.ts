import { ConfigurationError } from '@neutrino-kit/core';
import { isolated } from '../isolated';
import type { CommonOptions } from '../project';
import { indent, paint, plural, print, printJson } from '../terminal/output';
import { differences, type Difference } from '../tree/compare';
import { formatPath } from '../tree/path';
import type { Tree } from '../tree/tree';

/** The lines of a difference: its path, then the old value and the new. */
export function formatDifference({ path, before, after }: Difference): string {
  const side = (sign: string, colour: 'red' | 'green', text: string | undefined): string[] =>
    text === undefined ? [] : text.split('\n').map((line) => paint(colour, `${sign} ${line}`));
  const lines = [...side('-', 'red', before), ...side('+', 'green', after)].join('\n');
  return path.length > 0 ? `${formatPath(path)}\n${indent(lines, 2)}` : lines;
}

/** Prints how an adapter's output differs between two modes. */
export async function printDiff(
  options: CommonOptions,
  adapter: string | undefined,
  given: readonly string[],
): Promise<void> {
  if (given.length > 2)
    throw new ConfigurationError(
      `--diff compares two modes, but got ${given.length}: ${given.join(', ')}.`,
    );
  const to = given[1] ?? options.mode ?? 'production';
  const from = given[0] ?? (to === 'development' ? 'production' : 'development');
  const [before, after] = await Promise.all(
    [from, to].map((mode) =>
      isolated<Tree>({
        file: require.resolve('./output'),
        name: 'treeOfOutput',
        options: { ...options, mode, adapter } as CommonOptions,
      }),
    ),
  );
  const changes = differences(before, after);
  if (options.json) {
    printJson({
      from,
      to,
      differences: changes.map((change) => ({ ...change, path: formatPath(change.path) })),
    });
    return;
  }
  print(`${paint('red', `- ${from}`)}\n${paint('green', `+ ${to}`)}\n`);
  for (const change of changes) print(formatDifference(change));
  print(`\n${plural(changes.length, 'difference')}`.slice(changes.length > 0 ? 0 : 1));
}
