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

/**
 * Runs a task in a new process. A config file may read `NODE_ENV` as it loads, and Node loads a
 * file once, so each further mode needs a process. The result must be JSON.
 */
export function isolated<Result>(
  task: Task,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    // What the config prints goes to stderr, as stdout may be holding data.
    const child = fork(__filename, { env, stdio: ['ignore', 2, 2, 'ipc'] });
    child
      .once('error', reject)
      .once('close', (code) =>
        reject(new Error(`Loading the config ended the process with code ${code}.`)),
      );
    child.once('message', (answer: Answer<Result>) =>
      'error' in answer ? reject(new ConfigurationError(answer.error)) : resolve(answer.result),
    );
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
