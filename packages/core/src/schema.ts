import { isPlainObject } from '@neutrino-kit/chain';
import { types } from 'node:util';
import { printWarning, show, suggest } from './describe';
import { ConfigurationError } from './errors';

/** What an option may be. A list allows any of its members. */
export type Shape =
  | 'string'
  | 'number'
  | 'boolean'
  | 'false'
  | 'function'
  | 'regexp'
  | 'array'
  | 'object'
  | 'any'
  | readonly Shape[]
  /** One of these values. */
  | { enum: readonly unknown[] }
  /** An array. It replaces the default, unless `append` is set. */
  | { items: Shape; append?: boolean }
  /** An object. Other keys get a warning and are ignored, unless it is `open`. */
  | { keys: Readonly<Record<string, Shape>>; open?: boolean }
  /** An option that must be given. */
  | { required: Shape }
  /** No longer an option: giving it is an error with this advice. */
  | { removed: string };

/** A shape for each key of `Options`. */
export type Schema<Options> = { readonly [Key in keyof Options]-?: Shape } & Readonly<
  Record<string, Shape>
>;

type Single = Exclude<Shape, readonly Shape[] | { required: Shape }>;

const NAMED: Record<Extract<Shape, string>, [string, (value: unknown) => boolean]> = {
  string: ['a string', (value) => typeof value === 'string'],
  number: ['a number', (value) => typeof value === 'number'],
  boolean: ['a boolean', (value) => typeof value === 'boolean'],
  false: ['false', (value) => value === false],
  function: ['a function', (value) => typeof value === 'function'],
  regexp: ['a RegExp', (value) => types.isRegExp(value)],
  array: ['an array', (value) => Array.isArray(value)],
  object: ['an object', (value) => isPlainObject(value)],
  any: ['anything', () => true],
};

function alternatives(shape: Shape): Single[] {
  if (Array.isArray(shape)) return shape.flatMap(alternatives);
  return typeof shape === 'object' && 'required' in shape
    ? alternatives(shape.required)
    : [shape as Single];
}

function meaning(shape: Single): [string, (value: unknown) => boolean] {
  if (typeof shape === 'object') {
    if ('enum' in shape) return [shape.enum.map(show).join(' or '), (v) => shape.enum.includes(v)];
    if ('items' in shape) return NAMED.array;
    if ('keys' in shape) return NAMED.object;
    if ('removed' in shape) return NAMED.any;
  } else if (Object.hasOwn(NAMED, shape)) return NAMED[shape];
  throw new ConfigurationError(
    `${show(shape)} is not a shape that a preset's schema can hold. Use one of ` +
      `${Object.keys(NAMED).join(', ')}, a list of shapes, { enum }, { items }, { keys } or { required }.`,
  );
}

function checkKeys(
  owner: string,
  path: string,
  value: object,
  { keys, open }: Extract<Shape, { keys: Record<string, Shape> }>,
): object {
  const at = (key: string): string => (path ? `${path}.${key}` : key);
  const given = new Map(Object.entries(value).filter(([, item]) => item !== undefined));
  const valid = Object.keys(keys).filter((key) => !Object.hasOwn(Object(keys[key]), 'removed'));
  for (const [key, item] of given) {
    if (Object.hasOwn(keys, key)) given.set(key, validate(owner, at(key), item, keys[key]));
    else if (!open) {
      const hint = suggest(key, valid) || ` The options are: ${valid.join(', ') || 'none'}.`;
      printWarning(`${owner} ignores the unknown option "${at(key)}".${hint}`);
      given.delete(key);
    }
  }
  const missing = valid.find(
    (key) => Object.hasOwn(Object(keys[key]), 'required') && !given.has(key),
  );
  if (missing)
    throw new ConfigurationError(`${owner} needs the option "${at(missing)}". Add it to the call.`);
  return Object.fromEntries(given);
}

/** Returns the value without undefined and unknown keys; throws if it has the wrong type. */
export function validate(owner: string, path: string, value: unknown, shape: Shape): unknown {
  const allowed = alternatives(shape);
  const match = allowed.find((single) => meaning(single)[1](value));
  if (match === undefined) {
    const expected = allowed.map((single) => meaning(single)[0]).join(' or ');
    const subject = path ? `the option "${path}"` : 'the options';
    throw new ConfigurationError(
      `${owner}: ${subject} must be ${expected}, but got ${show(value)}.`,
    );
  }
  if (typeof match === 'string' || 'enum' in match) return value;
  if ('removed' in match)
    throw new ConfigurationError(`${owner} has no option "${path}". ${match.removed}`);
  if ('keys' in match) return checkKeys(owner, path, value as object, match);
  return (value as unknown[]).map((item, index) =>
    validate(owner, `${path}[${index}]`, item, match.items),
  );
}

/** Whether the array at `path` adds to its default. */
export function appends(shape: Shape, [key, ...rest]: readonly string[]): boolean {
  return alternatives(shape).some((single) => {
    if (typeof single === 'string') return false;
    if (key === undefined) return 'items' in single && single.append === true;
    return 'keys' in single && Object.hasOwn(single.keys, key) && appends(single.keys[key], rest);
  });
}
