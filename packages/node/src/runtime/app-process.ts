import { fork, type ChildProcess } from 'node:child_process';

/** To the app: the build to move to. From the app: the build that it now runs. */
export interface UpdateMessage {
  neutrinoHash: string;
}

// An app that is stuck, or paused in a debugger, never answers.
const ANSWER_TIMEOUT = 10_000;

/** One run of the built app. */
export class AppProcess {
  /** Says how the process ended. */
  readonly ended: Promise<string>;
  running = true;
  readonly #child: ChildProcess;

  constructor(file: string, args: string[], execArgv: string[]) {
    const child = fork(file, args, { execArgv });
    const kill = (): boolean => child.kill('SIGKILL');
    this.#child = child;
    process.once('exit', kill);
    this.ended = new Promise<string>((resolve) => {
      child.once('exit', (code, signal) => resolve(signal ?? `code ${code}`));
      child.on('error', (error) => child.pid === undefined && resolve(error.message));
    }).finally(() => {
      this.running = false;
      process.off('exit', kill);
    });
  }

  /** Asks for a hot update, and returns the hash that the app reached, if any. */
  update(hash: string): Promise<string | undefined> {
    return new Promise((resolve) => {
      const finish = (reached?: string): void => {
        clearTimeout(timer);
        this.#child.off('message', listen);
        resolve(reached);
      };
      const listen = (message: Partial<UpdateMessage> | null): void => {
        if (message?.neutrinoHash !== undefined) finish(message.neutrinoHash);
      };
      const timer = setTimeout(finish, ANSWER_TIMEOUT);
      this.#child.on('message', listen);
      this.#child.send(
        { neutrinoHash: hash } satisfies UpdateMessage,
        (error) => error && finish(),
      );
      void this.ended.then(() => finish());
    });
  }

  /** Ends the process: by SIGTERM, and by force after `timeout` milliseconds. */
  async stop(timeout: number): Promise<void> {
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), timeout);
    this.#child.kill('SIGTERM');
    await this.ended;
    clearTimeout(timer);
  }
}
