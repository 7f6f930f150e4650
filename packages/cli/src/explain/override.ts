import type Config from '@neutrino-kit/chain';
import { describe } from '../tree/describe';
import { member, quote, render, type Tree } from '../tree/tree';
import { childOf, isCollection, isNode, membersOf, type ChainNode } from './chain';

const MAX_SAMPLE = 60;

/** A value for the user to replace: the present one, where that is short and stands alone. */
function sample(current: Tree | undefined): string {
  const text = current && render(current);
  return text && text.length <= MAX_SAMPLE && !text.includes('\n') ? text : 'VALUE';
}

/** Follows the keys through chains, making those that are missing, as far as they lead. */
function descend(
  config: Config,
  keys: readonly string[],
): { node: ChainNode; accessor: string; rest: string[]; kind: string } {
  let node = config.clone() as unknown as ChainNode;
  let [accessor, kind] = ['neutrino.config', ''];
  const rest = [...keys];
  for (;;) {
    const [key, id] = rest;
    if (id !== undefined && isCollection(node, key)) {
      node = (Reflect.get(node, key) as (id: string) => ChainNode).call(node, id);
      [accessor, kind] = [`${accessor}.${key}(${quote(id)})`, key];
      rest.splice(0, 2);
    } else if (key !== undefined && key !== 'parent' && isNode(Reflect.get(node, key))) {
      node = Reflect.get(node, key) as ChainNode;
      [accessor, kind] = [`${accessor}.${key}`, ''];
      rest.shift();
    } else return { node, accessor, rest, kind };
  }
}

/** A statement that sets `name` at the keys, making the objects on the way that do not exist. */
function assignment(name: string, holder: unknown, keys: readonly string[], value: string): string {
  let known = 0;
  for (
    let part = childOf(holder, keys[0]);
    known < keys.length - 1 && Object(part) === part;
    part = childOf(part, keys[known])
  )
    known += 1;
  const nested = keys
    .slice(known + 1)
    .reduceRight(
      (inner, key) =>
        key === '0'
          ? `[${inner}]`
          : render({ kind: 'fields', fields: [[key, { kind: 'code', code: inner }]] }),
      value,
    );
  return `${name}${keys
    .slice(0, known + 1)
    .map(member)
    .join('')} = ${nested};`;
}

/** The line of middleware that overrides the value at a path. With `late`, it runs as a hook. */
export function overrideLine(
  config: Config,
  keys: readonly string[],
  current: Tree | undefined,
  late: boolean,
): string {
  const { node, accessor, rest, kind } = descend(config, keys);
  const [key, ...inner] = rest;
  const value = sample(current);
  const tapped = { use: 'options', plugin: 'args', minimizer: 'args' }[kind];
  const held = (name: string): unknown => (node.store as Map<string, unknown>).get(name);

  if (tapped && (key ?? tapped) === tapped) {
    const whole =
      key === undefined
        ? tapped === 'args'
          ? '[...args]'
          : '({ ...options })'
        : value.startsWith('{')
          ? `(${value})`
          : value;
    const parameter = held(tapped) === undefined ? `${tapped} = {}` : tapped;
    const body =
      inner.length > 0
        ? `{ ${assignment(tapped, held(tapped), inner, value)} return ${tapped}; }`
        : whole;
    return `${accessor}.${late ? 'tapAtEnd' : 'tap'}((${parameter}) => ${body});`;
  }

  let line: string;
  if (node.store instanceof Set)
    line = `${accessor}.clear().merge(${key === undefined ? value.replace('VALUE', '[VALUE]') : '[VALUE]'})`;
  else if (key === undefined && kind)
    line = `${accessor}.test(${sample(held('test') ? describe(held('test')) : undefined)})`;
  else if (key === undefined)
    line = `${accessor}.merge(${value.replace('VALUE', '{ KEY: VALUE }')})`;
  else if (isCollection(node, key)) line = `${accessor}.${key}('ID')`;
  else if (inner.length > 0) {
    const exists = typeof held(key) === 'object' && held(key) !== null;
    const change = `{ ${exists ? '' : 'value = {}; '}${assignment('value', held(key), inner, value)} return value; }`;
    line = `${accessor}.tap(${quote(key)}, (value) => ${change})`;
  } else {
    line = node.shorthands?.includes(key)
      ? `${accessor}.${key}(${value})`
      : `${accessor}.set(${quote(key)}, ${value})`;
  }
  return late ? `neutrino.tapAtEnd(() => ${line});` : `${line};`;
}

/** The keys that could stand where the path leaves what the chain knows, with that key's index. */
export function unknownKey(
  config: Config,
  keys: readonly string[],
): { index: number; known: string[] } | undefined {
  let value: unknown = config;
  for (const [index, key] of keys.entries()) {
    const child = childOf(value, key);
    if (child === undefined) {
      if (!isNode(value)) return { index, known: Object.keys(Object(value) as object) };
      const known =
        value.store instanceof Map ? [...membersOf(value).keys(), ...(value.shorthands ?? [])] : [];
      return known.includes(key) ? undefined : { index, known };
    }
    value = child;
  }
  return undefined;
}
