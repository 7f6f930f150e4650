import { isBuiltin } from 'node:module';
import { types } from 'node:util';
import type { Place } from '../tree/describe';
import { call, code, quote, render, type Tree } from '../tree/tree';
import { closureOf } from './closure';
import { gap, gapIn } from './marks';
import { parseFunction, type ParsedFunction } from './parse-function';
import type { Paths } from './paths';

/** Beyond this many functions in one another's closures, it is a library and not a setting. */
const MAX_NESTING = 5;

/** Only the parts of a value that the uses read, so that `neutrino.options.root` needs no API object. */
function narrow(value: unknown, uses: readonly string[][]): unknown {
  const isWhole = typeof value !== 'object' || value === null || Array.isArray(value);
  if (isWhole || types.isRegExp(value) || uses.some((keys) => keys.length === 0)) return value;
  return Object.fromEntries(
    [...new Set(uses.map(([key]) => key))].map((key) => [
      key,
      narrow(
        Reflect.get(value, key),
        uses.flatMap(([first, ...rest]) => (first === key ? [rest] : [])),
      ),
    ]),
  );
}

/** The source with its requests as the root's config must spell them. */
function relocate(
  { source, requests }: ParsedFunction,
  resolve: (request: string) => string | undefined,
): string | undefined {
  let text = source;
  for (const { start, end, request } of requests.toSorted((a, b) => b.start - a.start)) {
    const moved = isBuiltin(request) ? request : resolve(request);
    if (moved === undefined) return undefined;
    text = text.slice(0, start) + quote(moved) + text.slice(end);
  }
  return text;
}

/** A function that no module exports: its source, given the values that it closes over. */
export function describeFunction(target: object, place: Place, paths: Paths): Tree {
  const { name, prototype } = target as { name: string; prototype?: object };
  if (Reflect.get(globalThis, name) === target) return code(name);
  const parsed = parseFunction(target);
  if (!parsed) return gap(place.keys, 'it is a native or bound function, or uses import.meta');
  if (place.parents.filter((parent) => typeof parent === 'function').length > MAX_NESTING)
    return gap(place.keys, 'it is a function that leans on too many others');

  const closure = closureOf(target);
  const source = relocate(parsed, (request) => {
    try {
      return paths.request((closure.get('require') as NodeJS.Require).resolve(request));
    } catch {
      return undefined;
    }
  });
  if (!source) return gap(place.keys, 'it is a function that loads a module of Neutrino Kit');

  const bound: [string, Tree][] = [];
  for (const [variable, uses] of parsed.free) {
    if (variable === 'require' || !closure.has(variable)) continue;
    const tree = place.describe(narrow(closure.get(variable), uses), variable);
    if (gapIn(render(tree)))
      return gap(place.keys, `it is a function that uses the variable "${variable}" around it`);
    bound.push([variable, tree]);
  }
  // An old-style class keeps its methods outside its source.
  const methods = { ...prototype };
  const whole =
    Object.keys(methods).length > 0
      ? `((made, methods) => (Object.assign(made.prototype, methods), made))(${source}, $methods)`
      : source;
  if (whole !== source) bound.push(['$methods', place.describe(methods, 'prototype')]);
  if (bound.length === 0) return code(whole);
  return call(`((${bound.map(([key]) => key)}) => ${whole})`, ...bound.map(([, tree]) => tree));
}
