import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { build } from './commands/build';
import { dev } from './commands/dev';
import { eject } from './commands/eject';
import { explain } from './commands/explain';
import { inspect } from './commands/inspect';
import { migrate } from './commands/migrate';
import { tsconfig } from './commands/tsconfig';
import { reserveStdout } from './terminal/output';

const USAGE_ERROR = 2;
const JSON_FLAG = ['--json', 'print the result as JSON'] as const;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

function createProgram(finish: (code: number) => void): Command {
  const { version } = require('../package.json') as { version: string };
  const program = new Command('neutrino')
    .description('Builds, serves and explains a project from its .neutrinorc.js.')
    .version(version, '-v, --version')
    .option('-c, --config <file>', 'the config file (default: the nearest .neutrinorc.*)')
    .option('-m, --mode <mode>', 'production, development, test, or a name of your own')
    .option('-t, --target <name>', 'one of several targets (default: all)')
    .option('--debug', 'print stack traces')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Run "neutrino --help" for the commands and their options.')
    .exitOverride();

  /** An action that calls `handler` with the options and then the arguments. */
  const action = <Options>(handler: (options: Options, ...args: string[]) => Promise<number>) =>
    async function (this: Command): Promise<void> {
      const options = this.optsWithGlobals();
      if (options.json) reserveStdout();
      finish(await handler(options as Options, ...this.args));
    };

  program
    .command('build')
    .description('build the project, and list the files with their gzipped sizes')
    .option('-w, --watch', 'build again when a file changes')
    .option('--analyze [file]', 'write a treemap page of what each file holds')
    .option(...JSON_FLAG)
    .action(action((options: object) => build(options)));

  program
    .command('dev')
    .description('serve web targets with hot updates, and watch the others')
    .option('-p, --port <port>', 'the first port to try', parsePort)
    .option('--host <host>', 'the address to listen on (default: loopback)')
    .option('--open', 'open the page in a browser')
    .action(action((options: object) => dev(options)));

  program
    .command('inspect')
    .description("print an adapter's output; also as neutrino --inspect")
    .argument(
      '[adapter]',
      'webpack, rspack, jest, eslint, tsconfig, ... (default: the settled chain)',
    )
    .option('--diff [modes...]', 'compare two modes (default: development production)')
    .option(...JSON_FLAG)
    .action(action((options: object, adapter) => inspect(options, adapter)));

  program
    .command('explain')
    .description('tell where a setting comes from, or which loaders a file meets')
    .argument('<path|file>', 'such as output.publicPath, module.rule.compile or src/index.js')
    .option(...JSON_FLAG)
    .action(action((options: object, subject) => explain(options, subject)));

  program
    .command('tsconfig')
    .description('write tsconfig.json from the config')
    .option('--check', 'write nothing, and fail if the file is out of date')
    .option('--force', 'replace a tsconfig.json that was written by hand')
    .option(...JSON_FLAG)
    .action(action((options: object) => tsconfig(options)));

  program
    .command('eject')
    .description('write plain configs that run without Neutrino Kit')
    .option('--force', 'replace the configs that exist')
    .option('--dry-run', 'write nothing, and list what would change')
    .option(...JSON_FLAG)
    .action(action((options: object) => eject(options)));

  program
    .command('migrate')
    .description('move a Neutrino 9 project to Neutrino Kit')
    .option('--dry-run', 'write nothing, and show what would change')
    .action(
      action(({ config, dryRun }: { config?: string; dryRun?: boolean }) =>
        migrate({ cwd: process.cwd(), config, dryRun }),
      ),
    );

  return program;
}

/** Parses the arguments, runs their command and gives the exit code. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let code = 0;
  const program = createProgram((result) => (code = result));
  // Neutrino 9 spelled this command as a flag.
  const words = args.includes('--inspect')
    ? ['inspect', ...args.filter((arg) => arg !== '--inspect')]
    : args;
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? 0 : USAGE_ERROR;
  }
  return code;
}
