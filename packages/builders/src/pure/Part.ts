import { expectFunction, wrong } from '../errors';

type Step = (value: unknown, env: unknown) => unknown;

function expectPart(where: string, parameter: string, value: unknown): Part<unknown, unknown> {
  if (typeof (value as Part<unknown, unknown> | undefined)?.run === 'function')
    return value as Part<unknown, unknown>;
  throw wrong(where, parameter, 'a part, such as reader.of(value) or asks(fn)', value);
}

/** A value that is computed from an environment, which is supplied last. */
export class Part<out Value, in Env> {
  readonly #previous: Part<unknown, never> | undefined;
  readonly #step: Step;

  /** @internal */
  constructor(step: Step, previous?: Part<unknown, never>) {
    this.#step = step;
    this.#previous = previous;
  }

  /** Transforms the value. */
  map<Next>(transform: (value: Value) => Next): Part<Next, Env> {
    expectFunction('map()', 'its argument', transform);
    return new Part((value) => transform(value as Value), this);
  }

  /** Continues with the part that `next` makes from the value. */
  chain<Next, More>(next: (value: Value) => Part<Next, More>): Part<Next, Env & More> {
    expectFunction('chain()', 'its argument', next);
    return new Part(
      (value, env) => expectPart('chain()', "the function's result", next(value as Value)).run(env),
      this,
    );
  }

  /** Transforms the value with the function that another part computes. */
  ap<Next, More>(part: Part<(value: Value) => Next, More>): Part<Next, Env & More> {
    const source = expectPart('ap()', 'its argument', part);
    return new Part((value, env) => {
      const transform = source.run(env);
      expectFunction('ap()', "the part's value", transform);
      return (transform as (value: unknown) => unknown)(value);
    }, this);
  }

  /** Computes the value. */
  readonly run: (env: Env) => Value = (env) => {
    // A loop, so that a long line of parts cannot overflow the stack.
    const steps = [this.#step];
    for (let part = this.#previous; part; part = part.#previous) steps.push(part.#step);
    return steps.reduceRight<unknown>((value, step) => step(value, env), undefined) as Value;
  };
}
