/** The mode that presets read, and the one that the chain is given. */
export interface Mode {
  mode: string;
  chainMode: 'production' | 'development' | 'none' | undefined;
}

function modeArgument(argv: readonly string[]): string | undefined {
  const index = argv.findLastIndex((arg) => arg === '--mode' || arg.startsWith('--mode='));
  if (index < 0) return undefined;
  return argv[index] === '--mode' ? argv[index + 1] : argv[index].slice('--mode='.length);
}

/** An explicit mode wins and leaves the process alone. Otherwise `--mode`, then `NODE_ENV`. */
export function settleMode(explicit: string | undefined): Mode {
  const given = explicit || modeArgument(process.argv.slice(2));
  const chosen = given || process.env.NODE_ENV;
  const mode = chosen || 'production';
  if (!explicit) process.env.NODE_ENV = mode;
  if (!chosen) return { mode, chainMode: undefined };
  if (chosen === 'production' || given === 'none')
    return { mode, chainMode: chosen as 'production' | 'none' };
  return { mode, chainMode: 'development' };
}
