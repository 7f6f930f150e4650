import { join } from 'node:path';
import type { Stats } from 'webpack';
import { formatSize, formatTime, label, paint, plural, print, shortPath } from '../terminal/output';
import type { Job } from './bundlers';
import { isByproduct, measureFiles, outputOf, type BuiltFile } from './files';
import { countProblems, printLogs, printProblems, problemsOf, type Problems } from './problems';

/** What one build of one target gave. */
export interface Report extends Problems {
  name: string | undefined;
  bundler: string;
  output: string;
  /** In milliseconds. */
  time: number;
  files: BuiltFile[];
}

const MAX_ROWS = 40;
const sum = (files: readonly BuiltFile[], read: (file: BuiltFile) => number): number =>
  files.reduce((total, file) => total + read(file), 0);

/** Loads what a report needs, ahead of time. */
export const prepareReport = (): void => void [problemsOf, measureFiles, require('node:zlib')];

/** Reads all that it needs from the stats at once, so the compiler may close meanwhile. */
export async function createReport(
  { neutrino, bundler }: Job,
  stats: Stats,
  { debug, sizes = true }: { debug?: boolean; sizes?: boolean },
): Promise<Report> {
  const problems = problemsOf(stats, debug);
  printLogs(stats);
  return {
    name: neutrino.name,
    bundler: bundler.adapter,
    output: outputOf(stats),
    time: (stats.endTime ?? 0) - (stats.startTime ?? 0),
    ...problems,
    files: sizes && problems.errors.length === 0 ? await measureFiles(stats) : [],
  };
}

function formatTable({ files, output }: Report): string {
  const shipped = files.filter((file) => !isByproduct(file)).sort((a, b) => a.size - b.size);
  const byproducts = files.filter(isByproduct);
  const folded = shipped.splice(0, shipped.length > MAX_ROWS ? shipped.length - MAX_ROWS + 1 : 0);
  const row = (title: string, group: readonly BuiltFile[]): string[] => [
    title,
    formatSize(sum(group, ({ size }) => size)),
    group.some(({ gzip }) => gzip !== undefined)
      ? formatSize(sum(group, ({ gzip, size }) => gzip ?? size))
      : '',
  ];
  const rows = [
    ['File', 'Size', 'Gzipped'],
    ...(folded.length > 0 ? [row(plural(folded.length, 'smaller file'), folded)] : []),
    ...shipped.map((file) => row(join(shortPath(output), file.name), [file])),
    row('Total', [...folded, ...shipped]),
  ];
  const [first, second, third] = [0, 1, 2].map((column) =>
    Math.max(...rows.map((cells) => cells[column].length)),
  );
  const lines = rows.map(([name, size, gzip], index) => {
    const line =
      `  ${name.padEnd(first)}  ${size.padStart(second)}  ${gzip.padStart(third)}`.trimEnd();
    return index === 0
      ? paint('dim', line)
      : index === rows.length - 1
        ? paint('bold', line)
        : line;
  });
  if (byproducts.length > 0) {
    lines.push(
      paint(
        'dim',
        `  Not counted: ${plural(byproducts.length, 'file')} of source maps, licences or types (${formatSize(sum(byproducts, ({ size }) => size))})`,
      ),
    );
  }
  return lines.join('\n');
}

/** Prints the problems, the outcome and the table of files. */
export function printReport(report: Report): void {
  printProblems(report, report.name);
  const outcome = report.errors.length > 0 ? paint('red', 'Failed') : paint('green', 'Built');
  print(`${label(report.name)}${outcome} in ${formatTime(report.time)}${countProblems(report)}`);
  if (report.files.length > 0) print(`\n${formatTable(report)}\n`);
}
