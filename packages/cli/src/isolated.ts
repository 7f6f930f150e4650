import { ConfigurationError } from '@neutrino-kit/core';
import { fork } from 'node:child_process';
import { inspect } from 'node:util';
import type { CommonOptions } from './project';

/** Work for a process of its own: the export `name` of `file`, called with `options`. */
export interface Task {
  file: string;
  name: string;
  options: CommonOptions;
}

type Answer<Result> = { result: Result } | { error: string };

const printed = new Set<string>();

// To stderr, as stdout may be holding data. What every mode prints is shown once.
function passOn(text: string): void {
  const lines = text.split(/(?<=\n)/).filter((line) => !printed.has(line));
  lines.forEach((line) => printed.add(line));
  process.stderr.write(lines.join(''));
}

/**
 * Runs a task in a new process. A config file may read `NODE_ENV` as it loads, and Node loads a
 * file once, so each further mode needs a process. The result must be JSON.
 */
export function isolated<Result>(
  task: Task,
  { env = process.env, quiet = false }: { env?: NodeJS.ProcessEnv; quiet?: boolean } = {},
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const child = fork(__filename, { env, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
    let answer: Answer<Result> | undefined;
    let text = '';
    for (const stream of [child.stdout, child.stderr])
      stream?.setEncoding('utf8').on('data', (chunk: string) => (text += chunk));
    child.once('message', (message: Answer<Result>) => (answer = message));
    child.once('error', reject).once('close', (code) => {
      if (!quiet) passOn(text);
      if (answer && 'result' in answer) return resolve(answer.result);
      reject(
        new ConfigurationError(
          answer?.error ?? `Loading the config ended the process with code ${code}.`,
        ),
      );
    });
    child.send(task);
  });
}

async function answer({ file, name, options }: Task): Promise<Answer<unknown>> {
  try {
    return {
      result: await (require(file) as Record<string, (options: CommonOptions) => unknown>)[name](
        options,
      ),
    };
  } catch (error) {
    return {
      error: options.debug
        ? inspect(error)
        : ((error as Error | undefined)?.message ?? String(error)),
    };
  }
}

if (require.main === module) {
  process.once('message', async (task: Task) =>
    process.send?.(await answer(task), () => process.exit()),
  );
}
