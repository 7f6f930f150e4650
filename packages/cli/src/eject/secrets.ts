import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { callers } from '../explain/site';
import { packageOf } from '../tree/packages';
import { member, quote, valuesOf, type Tree } from '../tree/tree';
import { gap } from './marks';
import type { Replacement } from './text';

type Variables = Record<string, string>;

const SECRET_NAME = /KEY|TOKEN|SECRET|PASS|CREDENTIAL|PRIVATE|AUTH|DSN/i;
const COMMON_VALUE = /^(.{0,3}|true|false|production|development|test)$/is;
/** A shorter value within other text is more likely a coincidence. */
const MIN_PART = 8;

/** Runs `work`, and gives the names of the variables that the project's own files read meanwhile. */
export async function trackEnv<T>(work: () => Promise<T>): Promise<[T, string[]]> {
  const real = process.env;
  // Node reads variables as it loads a file, so the trap must load none.
  const stack = callers;
  const reads: { name: string; file: string }[] = [];
  process.env = new Proxy(real, {
    get(_, name: string) {
      const reader = stack().find(({ file }) => file && file !== __filename);
      if (reader && typeof name === 'string') reads.push({ name, file: reader.file });
      return real[name];
    },
    set: (_, name, value) => Reflect.set(real, name, value),
  });
  let result: T;
  try {
    result = await work();
  } finally {
    process.env = real;
  }
  const names = reads
    .filter(({ name, file }) => name !== 'NODE_ENV' && isAbsolute(file) && !packageOf(file))
    .map(({ name }) => name);
  return [result, [...new Set(names)].sort()];
}

/** The variables whose values stay out of the files: those that were read, and those named as secrets. */
export const secretsAmong = (all: NodeJS.ProcessEnv, read: readonly string[]): Variables =>
  Object.fromEntries(
    Object.entries(all as Variables).filter(
      ([name, value]) =>
        !COMMON_VALUE.test(value) &&
        !(isAbsolute(value) && existsSync(value)) &&
        (read.includes(name) || (SECRET_NAME.test(name) && value.length >= MIN_PART)),
    ),
  );

/** Code that reads a variable. */
export const variable = (name: string): string => `process.env${member(name)}`;

/** How the secrets may stand in a piece of text. */
export const secretReplacements = (secrets: Variables, text: string): Replacement[] =>
  Object.entries(secrets).flatMap(([name, value]) =>
    [
      { text: JSON.stringify(value), code: `JSON.stringify(${variable(name)})` },
      { text: value, code: variable(name) },
    ].filter((item) => value.length >= MIN_PART || item.text === text),
  );

/** Other values of the same shape, for a second look at the config. */
export function scrambled(secrets: Variables, read: readonly string[]): Variables {
  const shift = (character: string): string =>
    String.fromCharCode(character.charCodeAt(0) + (/[01a]/i.test(character) ? 1 : -1));
  return Object.fromEntries(
    Object.entries(secrets)
      .filter(
        ([name, value]) =>
          read.includes(name) && (value.length >= MIN_PART || SECRET_NAME.test(name)),
      )
      .map(([name, value]) => [
        name,
        value.replace(/^\w+:\/\/|([a-z\d])/gi, (match, one?: string) => (one ? shift(one) : match)),
      ]),
  );
}

/**
 * The tree without the text that was worked out from a secret, such as its Base64. `other` is the
 * same tree under the `changed` values, so such text is what differs.
 */
export function withoutDerived(
  tree: Tree,
  other: Tree | undefined,
  changed: Variables,
  secrets: Variables,
  keys: string[] = [],
): Tree {
  if (tree.kind === 'fields' && other?.kind === 'fields') {
    const others = valuesOf(other);
    return {
      ...tree,
      fields: tree.fields.map(([key, value, form]) => [
        key,
        withoutDerived(value, others.get(key), changed, secrets, [...keys, key]),
        form,
      ]),
    };
  }
  if (tree.kind === 'list' && other?.kind === 'list') {
    if (tree.items.length !== other.items.length) return tree;
    const items = tree.items.map((item, index) => ({
      ...item,
      value: withoutDerived(item.value, other.items[index].value, changed, secrets, [
        ...keys,
        item.id ?? String(index),
      ]),
    }));
    return { ...tree, items };
  }
  if (tree.kind !== 'code' || other?.kind !== 'code' || tree.code === other.code) return tree;
  if (!/^['`]/.test(tree.code) && !tree.code.includes('process.env')) return tree;
  // The config spells the value out itself, and the variable only happens to equal it.
  if (Object.keys(changed).some((name) => other.code.includes(quote(secrets[name]).slice(1, -1))))
    return other;
  const names = Object.keys(changed).join(' or ');
  return gap(keys, `it is worked out from ${names}, whose value may be a secret`);
}
