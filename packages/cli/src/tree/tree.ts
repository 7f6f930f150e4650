/** A value as source code, in a form that can be compared, merged and sent between processes. */
export type Tree = Code | Fields | List;

export interface Code {
  kind: 'code';
  code: string;
}

export interface Fields {
  kind: 'fields';
  fields: Field[];
}

/** A `computed` key is code. A `spread` field has only its value, and a key to tell it by. */
export type Field = [key: string, value: Tree, form?: 'computed' | 'spread'];

/** An array; with `callee`, the arguments of a call, such as `new Plugin`. */
export interface List {
  kind: 'list';
  callee?: string;
  items: Item[];
}

export interface Item {
  /** The chain id of a rule, a loader or a plugin. */
  id?: string;
  /** Whether `value` is a list whose items stand in its place. */
  spread?: boolean;
  value: Tree;
}

const WIDTH = 80;

export const code = (text: string): Code => ({ kind: 'code', code: text });

export const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

/** Text as a string literal. */
export const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))}'`;

/** `.key`, `[0]` or `['odd key']`. */
export const member = (key: string): string =>
  isIdentifier(key) ? `.${key}` : /^\d+$/.test(key) ? `[${key}]` : `[${quote(key)}]`;

// A literal's plain `__proto__` key would set the prototype.
const property = (key: string): string =>
  key === '__proto__' ? `[${quote(key)}]` : isIdentifier(key) ? key : quote(key);

const prefixOf = ([key, , form]: Field): string =>
  form === 'spread' ? '...' : `${form === 'computed' ? `[${key}]` : property(key)}: `;

/** The fields' values by key. */
export const valuesOf = ({ fields }: Fields): Map<string, Tree> =>
  new Map(fields.map(([key, value]) => [key, value]));

/** A call, or with `new` before the callee, an instance. */
export const call = (callee: string, ...args: Tree[]): List => ({
  kind: 'list',
  callee,
  items: args.map((value) => ({ value })),
});

/** Source code for a tree. `comment` gives the line above an item that has an id. */
export function render(tree: Tree, comment?: (id: string) => string, margin = ''): string {
  if (tree.kind === 'code') return tree.code;
  const inner = `${margin}  `;
  const parts =
    tree.kind === 'fields'
      ? tree.fields.map((field) => prefixOf(field) + render(field[1], comment, inner))
      : tree.items.map(({ id, spread, value }) => {
          const above =
            comment && id !== undefined
              ? `// ${comment(id).replace(/[\r\n\u2028\u2029]/g, ' ')}\n${inner}`
              : '';
          return `${above}${spread ? '...' : ''}${render(value, comment, inner)}`;
        });
  const [open, close] =
    tree.kind === 'fields' ? '{}' : tree.callee ? [`${tree.callee}(`, ')'] : '[]';
  const gap = tree.kind === 'fields' && parts.length > 0 ? ' ' : '';
  const line = `${open}${gap}${parts.join(', ')}${gap}${close}`;
  if (parts.length === 0 || (!line.includes('\n') && margin.length + line.length <= WIDTH))
    return line;
  if (tree.kind === 'list' && tree.callee && parts.length === 1)
    return `${open}${render(tree.items[0].value, comment, margin)}${close}`;
  return `${open}\n${parts.map((part) => `${inner}${part},\n`).join('')}${margin}${close}`;
}
