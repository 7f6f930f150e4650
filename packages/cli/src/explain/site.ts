import { dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A line of a file. */
export interface Site {
  file: string;
  line: number;
}

const folderOf = (name: string): string => dirname(require.resolve(name));

/** Whether a file only passes on a change that another file asked for. */
function isPlumbing(file: string): boolean {
  const folders = [
    dirname(__dirname),
    folderOf('@neutrino-kit/chain'),
    folderOf('@neutrino-kit/core'),
  ];
  const helpers = ['follow.js', 'chain.js', 'lint.js'].map((name) =>
    join(folderOf('@neutrino-kit/base'), name),
  );
  return (
    folders.some((folder) => file.startsWith(folder + sep)) ||
    helpers.includes(file) ||
    /[\\/]webpack-chain[\\/]src[\\/]/.test(file)
  );
}

const plumbing = new Map<string, boolean>();

function currentStack(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 50;
    Error.prepareStackTrace = (_, sites) => sites;
    return new Error().stack as unknown as NodeJS.CallSite[];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/** The line that is calling the chain. Unless `beyondStep`, it must be within the running step. */
export function callSite(beyondStep: boolean): Site | undefined {
  for (const frame of currentStack()) {
    const name = frame.getFileName() ?? '';
    const file = name.startsWith('file:') ? fileURLToPath(name) : name;
    if (!isAbsolute(file)) continue;
    if (!plumbing.has(file)) plumbing.set(file, isPlumbing(file));
    if (!plumbing.get(file)) return { file, line: frame.getLineNumber() ?? 1 };
    if (
      !beyondStep &&
      frame.getTypeName() === 'Runner' &&
      ['use', 'resume'].includes(frame.getFunctionName() ?? '')
    )
      break;
  }
  return undefined;
}
