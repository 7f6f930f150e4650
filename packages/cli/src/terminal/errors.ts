import { inspect } from 'node:util';
import { paint } from './output';

// By name, as a preset may bring its own copy of these classes.
const MISTAKES = ['ConfigurationError', 'ChainError', 'ValidationError'];

const isMistake = (error: object | null): boolean =>
  error !== null &&
  (MISTAKES.includes(error.constructor?.name) ||
    isMistake(Object.getPrototypeOf(error) as object | null));

/** Prints an error's message; with `debug`, its stack and its causes. */
export function printError(error: unknown, debug = false): void {
  const known = isMistake(Object(error) as object);
  const text = debug ? inspect(error) : ((error as Error | undefined)?.message ?? String(error));
  const hint = known || debug ? '' : '\nRun again with --debug for the stack trace.';
  process.stderr.write(`${paint(['red', 'bold'], 'error', process.stderr)} ${text}${hint}\n`);
}
