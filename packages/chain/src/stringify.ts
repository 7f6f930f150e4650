import { stringify as print } from 'javascript-stringify';
import { accessorOf } from './config/address';
import { isPlainObject } from './merge';

/** Options of `toString()` and `stringify()`. */
export interface StringifyOptions {
  /** The chain's name in the accessor comments; `false` leaves them out. @default 'config' */
  configPrefix?: string | false;
  /** `false` shortens functions of more than 100 characters, so that the text no longer runs. @default true */
  verbose?: boolean;
  /** The code for a value, or `undefined` for the usual one. `next` gives the code of a value in it. @default none */
  replace?: (value: unknown, next: (value: unknown) => string) => string | undefined;
}

interface Markers {
  __expression?: string;
  __pluginName?: string;
  __pluginType?: string;
  __pluginArgs?: unknown[];
  __pluginPath?: string | null;
  __pluginExport?: string;
  __pluginSource?: unknown;
  __pluginInit?: unknown;
  __ruleNames?: string[];
  __ruleTypes?: string[];
  __useName?: string;
}

type Next = (value: unknown) => string;

function accessor({
  __pluginName,
  __pluginType,
  __ruleNames,
  __ruleTypes,
  __useName,
}: Markers): string | undefined {
  const step = (method = 'rule', id = '') => ({ property: '', method, id });
  if (__pluginName !== undefined) return accessorOf([step(__pluginType, __pluginName)]);
  if (!__ruleNames) return undefined;
  const rules = __ruleNames.map((id, index) => step(__ruleTypes?.[index], id));
  return accessorOf([
    { property: 'module' },
    ...rules,
    ...(__useName === undefined ? [] : [step('use', __useName)]),
  ]);
}

const required = (path: string, exported: string | undefined, next: Next): string =>
  `require(${next(path)})${(exported?.split('.') ?? []).map((name) => (/^[a-z_$][\w$]*$/i.test(name) ? `.${name}` : `[${next(name)}]`)).join('')}`;

/** A class as the module that exports it, where one is loaded; else as its own source. */
function classCode(maker: unknown, next: Next): string {
  const { __expression, name } = maker as Markers & { name: string };
  if (__expression) return __expression;
  for (const [path, module] of Object.entries(require.cache)) {
    const exports: unknown = module?.exports;
    if (exports === maker) return required(path, undefined, next);
    const key = [name, 'default'].find(
      (own) => Object.hasOwn(Object(exports), own) && Object(exports)[own] === maker,
    );
    if (key) return required(path, key, next);
  }
  const source = Function.prototype.toString.call(maker);
  const { constructor: _, ...methods } = {
    constructor: undefined,
    ...(maker as { prototype?: object }).prototype,
  };
  // An old-style class keeps its methods outside its source.
  return Object.keys(methods).length > 0
    ? `((f) => (Object.assign(f.prototype, ${next(methods)}), f))(${source})`
    : source;
}

function pluginCode(instance: Markers, next: Next): string | undefined {
  const {
    __pluginArgs: args = [],
    __pluginPath: path,
    __pluginExport,
    __pluginSource: source,
    __pluginInit: init,
  } = instance;
  if (source === instance && !path) return undefined;
  const maker = path
    ? required(path, __pluginExport, next)
    : typeof source === 'function'
      ? classCode(source, next)
      : next(source);
  if (init) return `(${next(init)})(${maker}, ${next(args)})`;
  if (source === instance) return maker;
  return `${(source as { prototype?: object }).prototype ? 'new ' : ''}(${maker})(${next(args).slice(1, -1)})`;
}

const isInstance = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]' && !isPlainObject(value);

/** A value as JavaScript that evaluates to an equivalent value, given `require`. */
export function stringify(
  root: unknown,
  { configPrefix = 'config', verbose = true, replace }: StringifyOptions = {},
): string {
  const replacer: Parameters<typeof print>[1] = (value, _indent, usual, key) => {
    const next: Next = (inner) => stringify(inner, { configPrefix, verbose, replace });
    const markers = Object(value) as Markers;
    const place = configPrefix !== false && accessor(markers);
    const comment = place ? `/* ${`${configPrefix}.${place}`.replaceAll('*/', '*\\/')} */\n` : '';
    const code =
      replace?.(value, next) ??
      markers.__expression ??
      (markers.__pluginSource ? pluginCode(markers, next) : undefined);
    if (code !== undefined) return comment + code;
    if (isInstance(value)) {
      return `${comment}Object.assign(Object.create((${classCode(value.constructor, next)}).prototype), ${usual({ ...value })})`;
    }
    if (typeof value === 'function' && !verbose && String(value).length > 100)
      return `${comment}function () { /* omitted long function */ }`;
    const text = usual(value, key);
    return text === undefined ? text : comment + text;
  };
  return print(root, replacer, 2, { maxValues: Infinity }) ?? 'undefined';
}
