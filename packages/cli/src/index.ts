import { build } from './commands/build';
import { dev } from './commands/dev';
import { runProgram } from './program';
import { printError } from './terminal/errors';

/** Runs the `neutrino` command, and gives its exit code. `args` excludes the command's own name. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    // A bare command has nothing to parse, and loading the parser takes longer than the config.
    if (args.length === 1 && args[0] === 'build') return await build({});
    if (args.length === 1 && args[0] === 'dev') return await dev({});
    return await runProgram(args);
  } catch (error) {
    printError(error, args.includes('--debug'));
    return 1;
  }
}
