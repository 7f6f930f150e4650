import {
  BuilderError,
  copyValue,
  expectFunction,
  expectKey,
  failed,
  isPromise,
  type Data,
} from '../errors';
import { readPath } from '../paths';
import type { Declaration, Shape } from './shape';

type Steps = Generator<unknown, unknown, unknown> | AsyncGenerator<unknown, unknown, unknown>;

const isGenerator = (value: unknown): value is Steps =>
  typeof (value as Steps | undefined)?.throw === 'function' &&
  (Symbol.iterator in (value as Steps) || Symbol.asyncIterator in (value as Steps));

async function drive(steps: Steps): Promise<unknown> {
  let step = await steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}

const join = (path: string, key: string): string => (path ? `${path}.${key}` : key);

/** Where a call's value goes: its path for errors, and the write. */
function slotOf(
  { kind, name }: Declaration,
  result: Data | unknown[],
  path: string,
  key: string,
): [path: string, store: (value: unknown) => unknown] {
  const [object, list] = [result as Data, result as unknown[]];
  const current = () => readPath(object, [name]);
  switch (kind) {
    case 'value':
      return [join(path, name), (value) => (object[name] = value)];
    case 'list':
      return [
        `${join(path, name)}[${(current() as unknown[] | undefined)?.length ?? 0}]`,
        (value) => ((object[name] = current() ?? []) as unknown[]).push(value),
      ];
    case 'mapping':
      return [
        join(join(path, name), key),
        (value) => (((object[name] = current() ?? {}) as Data)[key] = value),
      ];
    case 'submapping':
      return [join(path, key), (value) => (object[key] = value)];
    case 'sublist':
      return [`${path}[${list.length}]`, (value) => list.push(value)];
  }
}

/** One call of `configure`. It waits for every callback, also those that nobody awaits. */
class Run {
  readonly pending: Promise<unknown>[] = [];
  finished = false;
  /** Errors that name their path already, and so pass through the callbacks around them. */
  readonly #named = new WeakSet<object>();

  /** Hands a DSL to a callback. The result is complete once `done` resolves. */
  fill(
    shape: Shape,
    callback: unknown,
    path: string,
  ): { result: unknown; done?: Promise<unknown> } {
    const result = shape.defaults();
    const dsl: Data = {};
    for (const declaration of shape.declarations) {
      dsl[declaration.method] = (...args: unknown[]) => {
        const done = this.#call(declaration, args, result, path);
        return done ? this.#track(done.then(() => dsl)) : dsl;
      };
    }
    const fail = (cause: unknown): never => {
      if (this.#named.has(cause as object)) throw cause;
      const error = failed(path ? `The DSL callback for "${path}"` : 'The DSL callback', cause);
      this.#named.add(error);
      throw error;
    };
    try {
      const returned = (callback as (dsl: Data) => unknown)(dsl);
      const work = isGenerator(returned) ? drive(returned) : returned;
      return isPromise(work)
        ? { result, done: this.#track(Promise.resolve(work).catch(fail)) }
        : { result };
    } catch (error) {
      return fail(error);
    }
  }

  #track<T>(promise: Promise<T>): Promise<T> {
    // `configure` reports the failure, so it is never an unhandled rejection.
    promise.catch(() => undefined);
    this.pending.push(promise);
    return promise;
  }

  #call(
    declaration: Declaration,
    args: unknown[],
    result: Data | unknown[],
    path: string,
  ): Promise<unknown> | undefined {
    const { kind, method, sub } = declaration;
    const keyed = kind === 'mapping' || kind === 'submapping';
    const key = keyed ? expectKey(`${join(path, method)}()`, 'key', args.shift()) : '';
    const [place, store] = slotOf(declaration, result, path, key);
    const where = `${method}() for "${place}"`;
    if (this.finished) {
      throw new BuilderError(
        `${where} was called after configure() finished. Return or await the promise that leads to it.`,
      );
    }
    if (!sub) return void store(copyValue(where, args[0]));
    expectFunction(where, 'callback', args[0]);
    const filled = this.fill(sub, args[0], place);
    // Stored now, so that lists keep the order of the calls whichever callback ends first.
    store(filled.result);
    return filled.done;
  }
}

/** The result, or a promise of it if any callback was asynchronous. */
export function configure(shape: Shape, callback: unknown): unknown {
  const run = new Run();
  const { result } = run.fill(shape, callback, '');
  if (run.pending.length === 0) {
    run.finished = true;
    return result;
  }
  return (async () => {
    while (run.pending.length > 0) await Promise.all(run.pending.splice(0));
    run.finished = true;
    return result;
  })();
}
