import type { Node, ObjectExpression } from '@babel/types';
import { isPlainObject } from '@neutrino-kit/chain';
import { replace, type Edit, type Source } from '../code/source';
import { keyOf, stringOf } from '../code/syntax';

type Data = Record<string, unknown>;

const WIDTH = 80;

/** Thrown where a rewrite depends on a value that only running the config would give. */
export class Unknowable extends Error {}

function refuse(): never {
  throw new Unknowable();
}

/** Stands for an expression that is not a literal. It can be moved, and not looked into. */
const opaque = (): object =>
  new Proxy(new Unknowable(), {
    get: (_, key) => (key === Symbol.toStringTag ? 'Unknowable' : refuse()),
    has: refuse,
    ownKeys: refuse,
  });

export const isOpaque = (value: unknown): boolean => value instanceof Unknowable;

/** Reads literals as values, and writes changed values back as edits. */
export class Literals {
  readonly #source: Source;
  readonly #nodes = new Map<unknown, Node>();

  constructor(source: Source) {
    this.#source = source;
  }

  /** The value of an expression, as far as it is a literal. */
  read(node: Node | null): unknown {
    const value = node ? this.#evaluate(node) : opaque();
    if (node && node.type !== 'ObjectMethod' && Object(value) === value)
      this.#nodes.set(value, node);
    return value;
  }

  /** An object literal's named properties. Spread and computed ones are left out. */
  readProperties({ properties }: ObjectExpression): Data {
    return Object.fromEntries(
      properties.flatMap((item) => {
        const key = keyOf(item);
        return key === undefined
          ? []
          : [[key, this.read(item.type === 'ObjectProperty' ? item.value : item)]];
      }),
    );
  }

  /** The smallest edits that turn a node, which was read as `before`, into `after`. */
  edits(node: Node, before: unknown, after: unknown): Edit[] {
    if (before === after) return [];
    if (node.type === 'ObjectExpression' && isPlainObject(before) && isPlainObject(after))
      return this.#objectEdits(node, before, after);
    if (
      node.type === 'ArrayExpression' &&
      Array.isArray(before) &&
      Array.isArray(after) &&
      before.length === after.length
    )
      return node.elements.flatMap((item, index) =>
        this.edits(item as Node, before[index], after[index]),
      );
    return [replace(node, this.print(after, this.#source.indentOf(node)))];
  }

  /** A value as source, for a line with this indentation. */
  print(value: unknown, indent: string): string {
    const source = this.#source;
    const node = this.#nodes.get(value);
    if (node) {
      const text = source.slice(node);
      // A template's lines are its value.
      return text.includes('`')
        ? text
        : text.replaceAll(`\n${source.indentOf(node)}`, `\n${indent}`);
    }
    if (typeof value === 'string') return source.quote(value);
    if (Object(value) !== value) return String(value);
    if (!Array.isArray(value) && !isPlainObject(value)) refuse();

    const inner = indent + source.step;
    const [open, close, items] = Array.isArray(value)
      ? ['[', ']', value.map((item) => this.print(item, inner))]
      : ['{ ', ' }', Object.entries(value).map(([key, item]) => this.#property(key, item, inner))];
    if (items.length === 0) return open.trim() + close.trim();
    const line = open + items.join(', ') + close;
    if (!line.includes('\n') && inner.replaceAll('\t', '  ').length + line.length <= WIDTH)
      return line;
    return [open.trim(), ...items.map((item) => `${inner}${item},`), indent + close.trim()].join(
      source.eol,
    );
  }

  #property(key: string, value: unknown, indent: string): string {
    const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : this.#source.quote(key);
    return `${name}: ${this.print(value, indent)}`;
  }

  #evaluate(node: Node): unknown {
    if (node.type === 'BooleanLiteral' || node.type === 'NumericLiteral') return node.value;
    if (node.type === 'NullLiteral') return null;
    if (node.type === 'RegExpLiteral') return new RegExp('');
    if (/^(ObjectMethod|(Arrow)?FunctionExpression)$/.test(node.type)) return () => refuse();
    if (
      node.type === 'ObjectExpression' &&
      node.properties.every((item) => keyOf(item) !== undefined)
    )
      return this.readProperties(node);
    if (
      node.type === 'ArrayExpression' &&
      node.elements.every((item) => item && item.type !== 'SpreadElement')
    )
      return node.elements.map((item) => this.read(item));
    return stringOf(node) ?? opaque();
  }

  #objectEdits(node: ObjectExpression, before: Data, after: Data): Edit[] {
    const source = this.#source;
    const itemOf = (key: string): Node =>
      node.properties.findLast((item) => keyOf(item) === key) as Node;
    const removed = Object.keys(before).filter((key) => !Object.hasOwn(after, key));
    const added = Object.keys(after).filter((key) => !Object.hasOwn(before, key));
    const changed = Object.keys(before).filter(
      (key) => Object.hasOwn(after, key) && before[key] !== after[key],
    );
    const isEmptied = node.properties.length === 1 && removed.length === 1 && added.length === 0;
    if (
      removed.length > 1 ||
      node.properties.length === 0 ||
      (isEmptied && !source.slice(node).includes('\n'))
    )
      return [replace(node, this.print(after, source.indentOf(node)))];

    const edits = changed.flatMap((key) => {
      const item = itemOf(key);
      return item.type === 'ObjectProperty' && !item.shorthand
        ? this.edits(item.value, before[key], after[key])
        : [replace(item, this.#property(key, after[key], source.indentOf(item)))];
    });
    // New keys take the place of the old one, or else follow the last.
    const anchor = removed.length > 0 ? itemOf(removed[0]) : (node.properties.at(-1) as Node);
    const indent = source.indentOf(anchor);
    const gap = anchor.loc?.start.line === node.loc?.start.line ? ', ' : `,${source.eol}${indent}`;
    const text = added.map((key) => this.#property(key, after[key], indent)).join(gap);
    if (removed.length > 0)
      return [
        ...edits,
        ...(text ? [replace(anchor, text)] : source.cutItem(node.properties, anchor)),
      ];
    const end = anchor.end as number;
    return text ? [...edits, [end, end, gap + text]] : edits;
  }
}
