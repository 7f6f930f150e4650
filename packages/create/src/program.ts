import { Command, CommanderError, Option } from 'commander';
import { basename, resolve } from 'node:path';
import { ask, withSuggestions, type Answers } from './ask';
import { conflictOf, KEYS, QUESTIONS } from './choices';
import { obstacleAt, writeProject } from './folder';
import { cdCommand, findManager, MANAGERS, runManager, specOf, type Manager } from './manager';
import { projectFiles } from './project/files';
import { commandsOf } from './project/scripts';

const USAGE_ERROR = 2;
const CANCELLED = 130;

interface Flags extends Partial<Answers> {
  packageManager?: Manager['name'];
  kit?: string;
  yes?: boolean;
}

function createProgram(): Command {
  const { version } = require('../package.json') as { version: string };
  const program = new Command('create-neutrino-kit')
    .description('Creates a Neutrino Kit project, and asks for what the flags leave open.')
    .argument('[folder]', 'a new folder, or an empty one')
    .version(version, '-v, --version')
    .showHelpAfterError('Run with --help for the flags.')
    .exitOverride();
  for (const key of KEYS) {
    const { message, answers } = QUESTIONS[key];
    program.addOption(
      new Option(`--${key} <name>`, message.toLowerCase()).choices(Object.keys(answers)),
    );
  }
  return program
    .addOption(
      new Option('--package-manager <name>', 'in place of the one that runs this').choices(
        MANAGERS,
      ),
    )
    .option('--kit <source>', 'a git URL or a tarball of the kit, in place of the registry')
    .option('--install', 'install the dependencies')
    .option('--no-install', 'only write the files')
    .option('-y, --yes', 'ask nothing: take the first answer to each open question');
}

function install(root: string, answers: Answers, manager: Manager): string | undefined {
  const failure = runManager(manager, ['install'], root);
  // Editors need tsconfig.json from the first minute.
  if (failure || answers.language !== 'typescript') return failure;
  return runManager(manager, ['run', 'tsconfig'], root);
}

function create(answers: Answers, manager: Manager, kit?: string): number {
  const root = resolve(answers.folder);
  writeProject(root, projectFiles(basename(root), answers, manager, kit));
  console.log(`Created ${root}`);

  const failure = answers.install ? install(root, answers, manager) : undefined;
  if (failure) console.error(`error: ${failure}. The project's files are complete.`);
  const here = root === process.cwd();
  const steps = [
    ...(here ? [] : [cdCommand(answers.folder)]),
    ...commandsOf(answers, manager, answers.install && !failure),
  ];
  console.log(`\nNext:\n${steps.map((step) => `  ${step}\n`).join('')}`);
  return failure ? 1 : 0;
}

async function main(program: Command): Promise<number> {
  const { packageManager, kit: source, yes, ...given } = program.opts<Flags>();
  const [folder] = program.args;
  const refuse = (message: string): never =>
    program.showHelpAfterError(false).error(`error: ${message}`);
  if (folder === '') refuse('The name of the folder is empty. Give a name, or "." for this one.');
  if (folder !== undefined) given.folder = folder;
  const obstacle = conflictOf(given) ?? (folder && obstacleAt(folder));
  if (obstacle) refuse(obstacle);

  const manager = findManager(packageManager);
  const kit =
    source === undefined
      ? undefined
      : (specOf(source) ??
        refuse(`--kit takes a git URL or a tarball, but "${source}" is neither a URL nor a file.`));
  if (kit && manager.name !== 'npm')
    refuse('Only npm can install --kit. Add --package-manager npm.');
  const open = [
    ...(folder ? [] : ['a folder']),
    ...KEYS.filter((key) => !given[key]).map((key) => `--${key}`),
  ];
  if (yes || open.length === 0) {
    const suggested = withSuggestions(given);
    const occupied = obstacleAt(suggested.folder);
    return occupied ? refuse(occupied) : create(suggested, manager, kit);
  }
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    refuse(
      `There is no terminal to ask in. Give ${open.join(', ')}, or --yes for the suggestions.`,
    );
  }
  const answers = await ask(given, manager.name);
  return answers ? create(answers, manager, kit) : CANCELLED;
}

/** Runs the command with these arguments, and gives its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    return await main(createProgram().parse(args, { from: 'user' }));
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USAGE_ERROR;
    console.error(`error: ${(error as Error).message}`);
    return 1;
  }
}
