import { dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageOf } from '../tree/packages';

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
    ['webpack-chain', '@neutrino-kit/builders'].includes(packageOf(file)?.name ?? '')
  );
}

const plumbing = new Map<string, boolean>();

/** A frame of the stack. Its `file` is not a path for Node's own code. */
export interface Caller extends Site {
  /** Such as `Runner.use`. */
  method: string;
}

/** The stack of the function that calls this one, innermost first. */
export function callers(): Caller[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.stackTraceLimit = 50;
    Error.prepareStackTrace = (_, sites) => sites;
    Error.captureStackTrace(holder, callers);
    return (holder.stack ?? []).map((frame) => {
      const name = frame.getFileName() ?? '';
      return {
        file: name.startsWith('file:') ? fileURLToPath(name) : name,
        line: frame.getLineNumber() ?? 1,
        method: `${frame.getTypeName()}.${frame.getFunctionName()}`,
      };
    });
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/** The line that is calling the chain. Unless `beyondStep`, it must be within the running step. */
export function callSite(beyondStep: boolean): Site | undefined {
  for (const { file, line, method } of callers()) {
    if (!isAbsolute(file)) continue;
    if (!plumbing.has(file)) plumbing.set(file, isPlumbing(file));
    if (!plumbing.get(file)) return { file, line };
    if (!beyondStep && ['Runner.use', 'Runner.resume'].includes(method)) break;
  }
  return undefined;
}
