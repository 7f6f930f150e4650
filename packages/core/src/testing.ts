import { isPlainObject } from '@neutrino-kit/chain';
import { AssertionError } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { show } from './describe';
import { ConfigurationError } from './errors';
import { presetOf, type Middleware } from './middleware';
import type { OptionsInput } from './options';
import { loadProjectSync } from './project';

/** What `assertOrderIndependent` compares. */
export interface OrderCheck {
  /** The config's `options`. @default {} */
  options?: OptionsInput;
  /** The modes to evaluate. @default ['development', 'production', 'test'] */
  modes?: readonly string[];
  /** The adapters to call. @default every registered one but `inspect` */
  adapters?: readonly string[];
}

const MAX_MIDDLEWARE = 6;

function* permutations<T>(items: readonly T[]): Generator<T[]> {
  if (items.length === 0) yield [];
  for (const [index, item] of items.entries()) {
    for (const rest of permutations(items.toSpliced(index, 1))) yield [item, ...rest];
  }
}

// Each evaluation makes its own closures, so functions are compared by their source.
function difference(
  a: unknown,
  b: unknown,
  path: string,
  seen = new Set<unknown>(),
): string | undefined {
  if (isDeepStrictEqual(a, b) || seen.has(a)) return undefined;
  if (typeof a === 'function' && typeof b === 'function' && String(a) === String(b))
    return undefined;
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) ||
    isPlainObject(value) ||
    Object.prototype.toString.call(value) === '[object Object]';
  if (!isRecord(a) || !isRecord(b) || a.constructor !== b.constructor) {
    return `${path} is ${show(a)} in the first and ${show(b)} in the second`;
  }
  seen.add(a);
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const found = difference(
      a[key],
      b[key],
      Array.isArray(a) ? `${path}[${key}]` : `${path}.${key}`,
      seen,
    );
    if (found) return found;
  }
  seen.delete(a);
  return undefined;
}

/** Throws, naming the first value that differs, unless every order gives the same output. */
export function assertOrderIndependent(
  use: readonly Middleware[],
  { options, modes = ['development', 'production', 'test'], adapters }: OrderCheck = {},
): void {
  if (use.length > MAX_MIDDLEWARE) {
    throw new ConfigurationError(
      `assertOrderIndependent tries every order, so it takes at most ${MAX_MIDDLEWARE} middleware. Check them in groups.`,
    );
  }
  const names = (order: readonly Middleware[]): string =>
    order
      .map((item) => presetOf(item)?.name ?? (item.name || `use[${use.indexOf(item)}]`))
      .join(', ');

  for (const mode of modes) {
    const outputOf = (order: readonly Middleware[]): Record<string, unknown> => {
      const project = loadProjectSync({ options, use: order }, { mode });
      const called =
        adapters ??
        [...project.targets[0].outputHandlers.keys()].filter((name) => name !== 'inspect');
      return Object.fromEntries(called.map((name) => [`${name}()`, project.output(name)]));
    };
    const expected = outputOf(use);
    for (const order of permutations(use)) {
      const found = difference(expected, outputOf(order), '');
      if (!found) continue;
      throw new AssertionError({
        message: `In ${mode} mode, [${names(use)}] and [${names(order)}] differ: ${found}.`,
      });
    }
  }
}
