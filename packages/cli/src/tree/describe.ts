import { isPlainObject, stringify } from '@neutrino-kit/chain';
import { types } from 'node:util';
import { Exports, type Export } from './exports';
import { packageOf, requestFor } from './packages';
import { call, code, member, quote, render, type Field, type Item, type Tree } from './tree';

/** The hidden properties by which the chain's output names its rules, loaders and plugins. */
export interface Markers {
  __pluginName?: string;
  __pluginArgs?: unknown[];
  __pluginPath?: string | null;
  __pluginExport?: string;
  /** The class, factory or instance that was given to `use`. */
  __pluginSource?: unknown;
  /** The user's own `init`. */
  __pluginInit?: unknown;
  __ruleNames?: string[];
  __useName?: string;
}

/** Where a value stands in the whole. */
export interface Place {
  keys: readonly string[];
  /** The values that hold this one, outermost first. */
  parents: readonly unknown[];
  /** Describes a part of the value. */
  describe(value: unknown, ...keys: string[]): Tree;
}

/** How values become code. Only `load` has to differ between reading and running. */
export interface Dialect {
  exports: Exports;
  /** An expression for something that a module exports. */
  load(found: Export, place: Place): string;
  /** A tree to use in place of the usual one. */
  replace?(value: unknown, place: Place): Tree | undefined;
  /** Code for a key that cannot stand as it is. */
  key?(key: string, place: Place): string | undefined;
  /** Called for a function that no module exports, and for an object that cannot be written. */
  opaque?(value: object, place: Place): Tree | undefined;
}

const MAX_DEPTH = 40;

let reading: Dialect | undefined;

const forReading = (): Dialect =>
  (reading ??= {
    exports: new Exports(),
    load({ file, keys }) {
      const owner = packageOf(file);
      return `require(${quote((owner && requestFor(owner, file)) ?? file)})${keys.map(member).join('')}`;
    },
  });

function idOf(value: unknown): string | undefined {
  const { __pluginName, __useName, __ruleNames } = Object(value) as Markers;
  return __pluginName ?? __useName ?? __ruleNames?.at(-1);
}

/** Whether an object looks like an ESLint plugin or parser: data is better shown than named. */
const holdsCode = (value: unknown, depth = 3): boolean =>
  typeof value === 'function' ||
  (depth > 0 &&
    typeof value === 'object' &&
    value !== null &&
    // A getter may load a module or print a warning.
    Object.values(Object.getOwnPropertyDescriptors(value)).some(
      (field) => field.get !== undefined || holdsCode(field.value, depth - 1),
    ));

/** A function's source, indented from its own first line. */
function sourceOf(value: object): string {
  const [first, ...rest] = stringify(value, { configPrefix: false }).split('\n');
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  // Within a template literal, indentation is content.
  return [
    first,
    ...(rest.some((line) => line.includes('`')) ? rest : rest.map((line) => line.slice(margin))),
  ].join('\n');
}

/** What stands before the arguments, to make a plugin from its class or factory. */
const calleeOf = (name: string, maker: object): string =>
  `${'prototype' in maker ? 'new ' : ''}${/^[\w$.]+$/.test(name) ? name : `(${name})`}`;

/** Any value as a tree of source code, with RegExps, functions and plugins intact. */
export function describe(root: unknown, dialect: Dialect = forReading()): Tree {
  function visit(value: unknown, keys: readonly string[], parents: readonly unknown[]): Tree {
    const place: Place = {
      keys,
      parents,
      describe: (part, ...more) => visit(part, [...keys, ...more], [...parents, value]),
    };
    const items = (list: readonly unknown[], ...prefix: string[]): Item[] =>
      list.map((item, index) => ({
        id: idOf(item),
        value: place.describe(item, ...prefix, idOf(item) ?? String(index)),
      }));
    const exported = (target: object): string | undefined => {
      const found = dialect.exports.find(target);
      return found && dialect.load(found, place);
    };
    const opaque = (text: string): Tree => dialect.opaque?.(value as object, place) ?? code(text);

    const replaced = dialect.replace?.(value, place);
    if (replaced) return replaced;
    if (typeof value === 'string') return code(quote(value));
    if (Object(value) !== value || types.isRegExp(value) || types.isDate(value))
      return code(stringify(value));
    const object = value as Markers & object;
    if (parents.includes(value) || parents.length > MAX_DEPTH) return opaque("'[circular]'");
    if (Array.isArray(value)) return { kind: 'list', items: items(value) };
    if (types.isSet(value) || types.isMap(value)) {
      return {
        kind: 'list',
        callee: types.isSet(value) ? 'new Set' : 'new Map',
        items: items([[...value]]),
      };
    }

    const {
      __pluginPath: file,
      __pluginExport: key,
      __pluginSource: maker,
      __pluginInit: init,
    } = object;
    if (maker && (maker !== value || file)) {
      const name = file
        ? dialect.load({ file, keys: key?.split('.') ?? [] }, place)
        : render(visit(maker, keys, parents));
      if (maker === value) return code(name);
      const args: Tree = { kind: 'list', items: items(object.__pluginArgs ?? [], 'args') };
      if (init) return call(`(${render(place.describe(init, 'init'))})`, code(name), args);
      return { ...args, callee: calleeOf(name, maker as object) };
    }

    const isData = isPlainObject(value) || types.isModuleNamespaceObject(value);
    const name = (!isData || holdsCode(value)) && exported(object);
    if (name) return code(name);
    if (typeof value === 'function') return opaque(sourceOf(value));
    if (!isData) return opaque(`'[an instance of ${object.constructor?.name}]'`);
    const fields = Object.entries(object).filter(([, field]) => field !== undefined);
    return {
      kind: 'fields',
      fields: fields.map(([field, part]): Field => {
        const computed = dialect.key?.(field, place);
        const tree = place.describe(part, field);
        return computed ? [computed, tree, 'computed'] : [field, tree];
      }),
    };
  }
  return visit(root, [], []);
}
