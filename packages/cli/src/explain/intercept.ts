import type Config from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What is told of the calls on a chain. */
export interface Listener {
  /** Runs a call that reads or writes a value. */
  access(invoke: () => unknown): unknown;
  /** Gets a function that will run later, and gives the one to keep in its place. */
  defer(hook: Method): Method;
}

const ACCESSORS = ['get', 'set', 'delete', 'clear', 'add', 'prepend', 'merge'];
const DEFERRERS = ['tapAtEnd', 'contribute'];

const prototypesOf = (value: object): object[] => {
  const prototype = Object.getPrototypeOf(value) as object;
  return prototype === Object.prototype ? [] : [prototype, ...prototypesOf(prototype)];
};

/** One of each class of a chain. */
function samplesOf(config: Config): object[] {
  const sample = new (config.constructor as new () => Config)();
  const rule = sample.module.rule('rule');
  const parts = [
    sample,
    sample.entry('entry'),
    sample.plugin('plugin'),
    sample.optimization.minimizer('minimizer'),
    rule,
    rule.use('use'),
  ];
  return parts.flatMap((part) => [
    part,
    ...Object.values(part).filter((child) => child?.store),
  ]) as object[];
}

/**
 * Wraps the methods through which every change passes, until the returned function is called.
 * Patching from outside keeps the chain itself free of any cost for recording.
 */
export function intercept(neutrino: Neutrino, config: Config, listener: Listener): () => void {
  const originals: [object, string, Method][] = [];
  function wrap(
    prototype: object,
    name: string,
    around: (invoke: (args: unknown[]) => unknown, args: unknown[]) => unknown,
  ): void {
    const original = Object.getOwnPropertyDescriptor(prototype, name)?.value as Method | undefined;
    if (typeof original !== 'function') return;
    originals.push([prototype, name, original]);
    Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]) {
      return around((actual) => original.apply(this, actual), args);
    });
  }

  for (const prototype of new Set([neutrino, ...samplesOf(config)].flatMap(prototypesOf))) {
    for (const name of ACCESSORS)
      wrap(prototype, name, (invoke, args) => listener.access(() => invoke(args)));
    for (const name of DEFERRERS) {
      wrap(prototype, name, (invoke, args) =>
        invoke(
          args.map((arg) => (typeof arg === 'function' ? listener.defer(arg as Method) : arg)),
        ),
      );
    }
  }
  return () =>
    originals.forEach(([prototype, name, original]) => Reflect.set(prototype, name, original));
}
