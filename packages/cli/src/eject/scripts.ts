/** What takes the place of the neutrino command in package.json's scripts. */
export interface Commands {
  /** `webpack` or `rspack`; `undefined` if the project has both or neither. */
  bundler: string | undefined;
  /** Whether `dev` starts a server, and not only a watcher. */
  served: boolean;
  /** Whether the bundler's config is an array. */
  several: boolean;
}

const KIT_COMMAND = /(?<![\w./@-])(?:neutrino|rewrite-tsconfig)(?![\w./-])/;
const TSCONFIG = /^(?:npx )?(?:neutrino tsconfig|rewrite-tsconfig)(?: --(?:check|force))*$/;
const BUNDLE = /^((?:\w+=\S* |cross-env |npx )*)neutrino (build|dev)((?: \S+)*)$/;
const FLAGS = /^(?: (?:--watch|--open|--(?:port|host|target|mode)[ =][\w.:-]+))*$/;

function rewriteCommand(command: string, { bundler, served, several }: Commands): string {
  const [, prefix, verb, given] = BUNDLE.exec(command) ?? [];
  if (!bundler || !verb) return command;
  const flags = given.replace(/ -w\b/, ' --watch').replace(/ -p /, ' --port ');
  const [modeFlag = '', mode] = / --mode[ =](\S+)/.exec(flags) ?? [];
  if (!FLAGS.test(flags) || !['production', 'development', undefined].includes(mode))
    return command;
  const rest = flags
    .replace(modeFlag, '')
    .replace(/ --target([ =]\S+)/, several ? ' --config-name$1' : '');
  const start = verb === 'build' ? bundler : `${bundler} ${served ? 'serve' : '--watch'}`;
  return `${prefix}${start} --mode ${mode ?? (verb === 'dev' ? 'development' : 'production')}${rest}`;
}

/** A script with the tools' own commands. It is not `complete` while it needs the kit. */
export function rewriteScript(
  script: string,
  commands: Commands,
): { text: string; complete: boolean } {
  // tsconfig.json is now a file of the project, so nothing has to write it.
  const text = script
    .split(' && ')
    .filter((command) => !TSCONFIG.test(command))
    .map((command) => rewriteCommand(command, commands))
    .join(' && ');
  return { text, complete: !KIT_COMMAND.test(text) };
}
