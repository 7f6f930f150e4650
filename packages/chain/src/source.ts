import { stringify as literal } from 'javascript-stringify';
import { Script } from 'node:vm';

/** A primitive, a regular expression, a date or a buffer as code. */
export const literalCode = (value: unknown): string => literal(value) ?? 'undefined';

export const isIdentifier = (name: string): boolean => /^[a-z_$][\w$]*$/i.test(name);

/** The code that loads a module, or its export of this dotted name. */
export const requireCode = (path: string, exported?: string): string =>
  `require(${literalCode(path)})${(exported?.split('.') ?? [])
    .map((name) => (isIdentifier(name) ? `.${name}` : `[${literalCode(name)}]`))
    .join('')}`;

/** Finds the code that gives a value again: a global, a loaded module, or one of its exports. */
export function createFinder(): (value: object) => string | undefined {
  const found = new Map<object, string | undefined>();
  let modules: [path: string, exports: unknown][] | undefined;

  function find(value: object): string | undefined {
    if (value === console) return 'console';
    const name = typeof value === 'function' ? String(value.name) : '';
    if (name && Object.getOwnPropertyDescriptor(globalThis, name)?.value === value) return name;
    // A module that is still loading is the one that asks, and the main one would run again.
    modules ??= [
      ...['node:fs', 'node:path'].map((id): [string, unknown] => [id, require(id)]),
      ...Object.entries(require.cache).flatMap(([path, module]): [string, unknown][] =>
        module?.loaded && module !== require.main ? [[path, module.exports]] : [],
      ),
    ];
    const whole = modules.find(([, exports]) => exports === value);
    if (whole) return requireCode(whole[0]);
    for (const key of name ? [name, 'default'] : []) {
      const owner = modules.find(
        ([, exports]) => Object.hasOwn(Object(exports), key) && Object(exports)[key] === value,
      );
      if (owner) return requireCode(owner[0], key);
    }
    return undefined;
  }

  return (value) => {
    if (!found.has(value)) found.set(value, find(value));
    return found.get(value);
  };
}

function isExpression(source: string): boolean {
  try {
    return Boolean(new Script(`(${source})`));
  } catch {
    return false;
  }
}

function reindent(source: string, indent: string): string {
  // Within a template or a continued string, indentation is content.
  if (/`|\\\r?\n/.test(source)) return source;
  const [first, ...rest] = source.split(/\r?\n/);
  const margin = rest.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return [first, ...rest.map((line) => (line.trim() ? indent + line.slice(margin) : ''))].join(
    '\n',
  );
}

/** A function's source as an expression. One without source becomes a function that says so. */
export function functionCode(fn: { name: string }, indent: string): string {
  const source = reindent(Function.prototype.toString.call(fn), indent);
  if (/\{\s*\[native code]\s*}$/.test(source)) {
    const message = literalCode(`The function "${fn.name}" had no source to write.`);
    return `function () { throw new Error(${message}); }`;
  }
  if (isExpression(source)) return source;
  // A method.
  const converted = source.replace(
    /^(async\s+(?!\())?(\*)?\s*(?:[\w$]+|'[^']*'|"[^"]*"|\[[^\]]*])\s*(?=\()/,
    '$1function$2 ',
  );
  if (isExpression(converted)) return converted;
  return isExpression(`{ ${source} }`) ? `Object.values({ ${source} })[0]` : source;
}
