import { hasOnly, type Options } from './twin';

const KEYS = ['from', 'to', 'context', 'toType', 'noErrorOnMissing', 'force', 'priority'];

// The two differ in glob dialects beyond `*`, and in what they hand to functions.
const isPlain = (value: unknown): boolean =>
  typeof value === 'string' ? !/[[\]{}()!\\]/.test(value) : typeof value !== 'function';

/** CopyRspackPlugin's options, for patterns that mean the same to both plugins. */
export function copyOptions({ patterns }: Options): Options | undefined {
  const same = (pattern: unknown): boolean => {
    const object = (typeof pattern === 'string' ? { from: pattern } : pattern) as Options;
    return (
      typeof object.from === 'string' &&
      hasOnly(object, KEYS) &&
      Object.values(object).every(isPlain)
    );
  };
  return Array.isArray(patterns) && patterns.every(same) ? { patterns } : undefined;
}
