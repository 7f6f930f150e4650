import { stripVTControlCharacters } from 'node:util';
import type { Stats, StatsCompilation, StatsError, StatsOptions } from 'webpack';
import { hasColour, label, paint, plural } from '../terminal/output';
import { clearProgress } from '../terminal/progress';

/** An error or a warning of a build. */
export interface Problem {
  /** The file, with line and column where they are known. */
  where: string | undefined;
  message: string;
}

export interface Problems {
  errors: Problem[];
  warnings: Problem[];
}

const STACK_FRAME = /^\s*(?:│\s*)?at (?:.*:\d+:\d+\)?|.*\((?:<anonymous>|index \d+)\))\s*$/;
const LOADER_HEADING = /^\s*(?:× )?Module (?:build failed|Error|Warning) \(from .*\):\s*$/;

function tidy(message: string): string {
  const noise = (line: string): boolean => STACK_FRAME.test(line) || LOADER_HEADING.test(line);
  const lines = message.split('\n').filter((line) => !noise(stripVTControlCharacters(line)));
  return lines.join('\n').trimEnd();
}

const flatten = (stats: StatsCompilation, kind: keyof Problems): StatsError[] => [
  ...(stats[kind] ?? []),
  ...(stats.children ?? []).flatMap((child) => flatten(child, kind)),
];

/** The errors and warnings of a build. Loaders' stack traces stay only with `debug`. */
export function problemsOf(stats: Stats, debug = false): Problems {
  if (!stats.hasErrors() && !stats.hasWarnings()) return { errors: [], warnings: [] };
  const json = stats.toJson({
    all: false,
    errors: true,
    warnings: true,
    children: true,
    errorDetails: debug,
  });
  const list = (kind: keyof Problems): Problem[] => {
    const problems = flatten(json, kind).map(
      ({ moduleName, file, loc, message, details }): Problem => {
        const source = moduleName?.split('!').at(-1) ?? file;
        return {
          where: source && [source, /^\d+(:\d+)?/.exec(loc ?? '')?.[0]].filter(Boolean).join(':'),
          message: debug ? [message, details].filter(Boolean).join('\n') : tidy(message),
        };
      },
    );
    // Plugins repeat their child compilations' problems in the parent.
    return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
  };
  return { errors: list('errors'), warnings: list('warnings') };
}

/** Problems as data: without colours. */
export const plainProblems = (problems: readonly Problem[]): Problem[] =>
  problems.map(({ where, message }) => ({ where, message: stripVTControlCharacters(message) }));

/** Prints warnings and then errors, to stderr. */
export function printProblems({ errors, warnings }: Problems, target: string | undefined): void {
  const { stderr } = process;
  clearProgress();
  for (const [kind, colour, problems] of [
    ['warning', 'yellow', warnings],
    ['error', 'red', errors],
  ] as const) {
    for (const { where, message } of hasColour(stderr) ? problems : plainProblems(problems)) {
      stderr.write(
        `${label(target)}${paint([colour, 'bold'], kind, stderr)}${where ? ` in ${where}` : ''}\n${message}\n\n`,
      );
    }
  }
}

/** Prints the plugins' logs, if the config's `stats` asks for any. */
export function printLogs(stats: Stats): void {
  const { logging, loggingDebug } = Object(stats.compilation.options.stats) as StatsOptions;
  if (!logging && !loggingDebug) return;
  const text = stats.toString({
    all: false,
    logging: logging ?? 'warn',
    loggingDebug,
    colors: hasColour(process.stderr),
  });
  if (text) process.stderr.write(`${text}\n`);
}

/** Such as ` with 1 error and 2 warnings`; nothing for a clean build. */
export function countProblems({ errors, warnings }: Problems): string {
  const counts = [
    errors.length > 0 && plural(errors.length, 'error'),
    warnings.length > 0 && plural(warnings.length, 'warning'),
  ].filter(Boolean);
  return counts.length > 0 ? ` with ${counts.join(' and ')}` : '';
}
