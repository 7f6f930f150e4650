import type { Compiler } from 'webpack';
import { isInteractive, label, paint } from './output';

const WIDTH = 24;
const running = new Map<string | undefined, number>();
let drawn = '';

function draw(): void {
  const { stderr } = process;
  const shares = [...running.values()];
  const share = shares.reduce((sum, value) => sum + value, 0) / shares.length;
  const filled = Math.round(share * WIDTH);
  const names = [...running.keys()]
    .map(label)
    .join('')
    .slice(0, Math.max(0, (stderr.columns || 80) - WIDTH - 8));
  const line =
    shares.length === 0
      ? ''
      : `${names}${paint('cyan', '━'.repeat(filled), stderr)}${paint('dim', '─'.repeat(WIDTH - filled), stderr)} ${Math.round(share * 100)}%`;
  // The cursor returns to the first column, so a line that a plugin prints covers the bar.
  if (line !== drawn) stderr.write(`\x1b[2K${line}\r`);
  drawn = line;
}

/** Removes the bar until the next update, to make room for a message. */
export function clearProgress(): void {
  if (drawn) process.stderr.write('\x1b[2K');
  drawn = '';
}

/** Draws one bar for all running compilers. Without a terminal it adds nothing to the build. */
export function showProgress(compiler: Compiler, target: string | undefined): void {
  if (!isInteractive(process.stderr)) return;
  const update = (change: () => unknown) => (): void => {
    change();
    draw();
  };
  // Rspack reports from other threads, so a report may arrive after the end.
  new compiler.webpack.ProgressPlugin((share) =>
    update(() => running.has(target) && running.set(target, share))(),
  ).apply(compiler);
  compiler.hooks.compile.tap(
    'neutrino',
    update(() => running.set(target, 0)),
  );
  compiler.hooks.done.tap(
    { name: 'neutrino', stage: -100 },
    update(() => running.delete(target)),
  );
  compiler.hooks.failed.tap(
    'neutrino',
    update(() => running.delete(target)),
  );
}
