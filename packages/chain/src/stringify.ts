import { types } from 'node:util';
import { accessorOf } from './config/address';
import { ChainError } from './errors';
import { isData, isPlainObject } from './merge';
import { createFinder, functionCode, isIdentifier, literalCode, requireCode } from './source';

/** Above the depth of any config that a chain takes, and below that of the stack. */
const MAX_DEPTH = 500;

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

const block = (open: string, lines: string[], close: string, indent: string): string =>
  lines.length === 0
    ? open + close
    : `${open}\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}${close}`;

const isLiteral = (value: object): boolean =>
  types.isRegExp(value) ||
  types.isDate(value) ||
  types.isBoxedPrimitive(value) ||
  Buffer.isBuffer(value);

function keyCode(key: string | symbol): string {
  // Unless it is computed, `__proto__` sets the prototype.
  if (typeof key === 'symbol' || key === '__proto__') return `[${literalCode(key)}]`;
  return isIdentifier(key) ? key : literalCode(key);
}

class Printer {
  readonly #options: StringifyOptions;
  readonly #find = createFinder();
  /** The objects that are being printed, each with a name once something in it refers to it. */
  readonly #open = new Map<object, string | undefined>();
  #names = 0;
  #depth = 0;

  constructor(options: StringifyOptions) {
    this.#options = options;
  }

  print(value: unknown, indent: string): string {
    const { configPrefix = 'config', replace } = this.#options;
    if ((this.#depth += 1) > MAX_DEPTH)
      throw new ChainError(`Cannot print a value more than ${MAX_DEPTH} levels deep. Flatten it.`);
    const place = configPrefix !== false && accessor(Object(value));
    const comment = place
      ? `/* ${`${configPrefix}.${place}`.replaceAll('*/', '*\\/')} */\n${indent}`
      : '';
    const code =
      replace?.(value, (inner) => this.print(inner, indent)) ?? this.#code(value, indent);
    this.#depth -= 1;
    return comment + code;
  }

  #code(value: unknown, indent: string): string {
    if (Object(value) !== value) return literalCode(value);
    const object = value as Markers & object;
    if (typeof object.__expression === 'string') return object.__expression;
    if (this.#open.has(object)) {
      const name = this.#open.get(object) ?? `self${(this.#names += 1)}`;
      this.#open.set(object, name);
      return name;
    }
    const { __pluginSource: source, __pluginPath: path } = object;
    if (source && (source !== object || path)) return this.#plugin(object, indent);
    if (isLiteral(object)) return literalCode(object);
    const isOwn = this.#depth === 1 || Array.isArray(object) || isData(value);
    const found = isOwn ? undefined : this.#find(object);
    if (found) return found;
    if (typeof value === 'function') return this.#function(value, indent);
    if (object instanceof URL) return `new URL(${literalCode(object.href)})`;
    if (types.isNativeError(object)) return `new Error(${literalCode(object.message)})`;
    const tag = Object.prototype.toString.call(object).slice('[object '.length, -1);
    if (types.isTypedArray(object)) return `new ${tag}(${this.#list([...object], indent)})`;
    if (types.isWeakMap(object) || types.isWeakSet(object)) return `new ${tag}()`;
    return this.#container(object, indent);
  }

  #list(items: readonly unknown[], indent: string): string {
    return block(
      '[',
      Array.from(items, (item) => this.print(item, `${indent}  `)),
      ']',
      indent,
    );
  }

  #fields(object: object, indent: string): string {
    const lines = Reflect.ownKeys(object)
      .filter((key) => Object.prototype.propertyIsEnumerable.call(object, key))
      .map((key) => `${keyCode(key)}: ${this.print(Reflect.get(object, key), `${indent}  `)}`);
    return block('{', lines, '}', indent);
  }

  // An object that holds itself is made empty, under a name, and then filled.
  #container(object: object, indent: string): string {
    const kind = types.isMap(object) ? 'Map' : types.isSet(object) ? 'Set' : undefined;
    const isList = Array.isArray(object);
    this.#open.set(object, undefined);
    const content =
      kind || isList
        ? this.#list([...(object as Iterable<unknown>)], indent)
        : this.#fields(object, indent);
    const name = this.#open.get(object);
    this.#open.delete(object);

    if (kind) {
      const add = kind === 'Map' ? 'set(...item)' : 'add(item)';
      return name
        ? `((${name}) => ${content}.reduce((all, item) => all.${add}, ${name}))(new ${kind}())`
        : `new ${kind}(${content})`;
    }
    const isBare = isList || isPlainObject(object) || types.isModuleNamespaceObject(object);
    if (isBare && !name) return content;
    const empty = isList
      ? '[]'
      : isBare
        ? '{}'
        : `Object.create(${this.#prototype(object, indent)})`;
    return name
      ? `((${name}) => Object.assign(${name}, ${content}))(${empty})`
      : `Object.assign(${empty}, ${content})`;
  }

  #prototype(object: object, indent: string): string {
    const prototype = Object.getPrototypeOf(object) as object | null;
    return prototype && prototype.constructor?.prototype === prototype
      ? `(${this.print(prototype.constructor, indent)}).prototype`
      : this.print(prototype, indent);
  }

  #function(fn: { name: string; prototype?: object }, indent: string): string {
    if (this.#options.verbose === false && String(fn).length > 100)
      return 'function () { /* omitted long function */ }';
    const source = functionCode(fn, indent).replace(
      /^(class(?:\s+[\w$]+)?\s+extends\s+)[\w$.]+(?=\s*\{)/,
      (_, head: string) => `${head}(${this.print(Object.getPrototypeOf(fn), indent)})`,
    );
    // An old-style class keeps its methods outside its source.
    const { constructor: _, ...methods } = { constructor: undefined, ...fn.prototype };
    return Object.keys(methods).length > 0
      ? `((f) => (Object.assign(f.prototype, ${this.#fields(methods, indent)}), f))(${source})`
      : source;
  }

  #plugin(instance: Markers, indent: string): string {
    const { __pluginArgs = [], __pluginPath, __pluginSource: source, __pluginInit } = instance;
    const maker = __pluginPath
      ? requireCode(__pluginPath, instance.__pluginExport)
      : this.print(source, indent);
    if (source === instance) return maker;
    const args = this.#list(__pluginArgs, indent);
    if (__pluginInit) return `(${this.print(__pluginInit, indent)})(${maker}, ${args})`;
    return `${'prototype' in Object(source) ? 'new ' : ''}(${maker})(${args.slice(1, -1)})`;
  }
}

/** A value as JavaScript that evaluates to an equivalent value, given `require`. */
export const stringify = (value: unknown, options: StringifyOptions = {}): string =>
  new Printer(options).print(value, '');
