import { parse, type ParserPlugin } from '@babel/parser';
import traverse, { type NodePath, type Visitor } from '@babel/traverse';
import type { File, Node } from '@babel/types';
import { ConfigurationError } from '@neutrino-kit/core';
import type { Plan } from '../plan';

/** Replaces the text between two offsets. */
export type Edit = [start: number, end: number, text: string];

export const replace = (node: Node, text: string): Edit => [
  node.start as number,
  node.end as number,
  text,
];

function parseFile(file: string, text: string): File {
  const plugins: ParserPlugin[] = /\.[cm]?tsx?$/.test(file) ? ['typescript'] : ['flow'];
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      createParenthesizedExpressions: true,
      plugins: [...plugins, 'decorators-legacy', 'exportDefaultFrom'],
    });
  } catch (cause) {
    const { message, loc } = cause as Error & { loc?: { line: number } };
    throw new ConfigurationError(
      `${file}:${loc?.line ?? 1}: ${message.replace(/\.? \(\d+:\d+\)$/, '')}. Correct that line, and run again. No file was changed.`,
      { cause },
    );
  }
}

/** A parsed file. Edits go into its text, so all that they leave alone stays as it was written. */
export class Source {
  readonly text: string;
  readonly ast: File;
  readonly eol: string;

  constructor(
    readonly plan: Plan,
    readonly file: string,
  ) {
    this.text = plan.read(file) ?? '';
    this.ast = parseFile(file, this.text);
    this.eol = this.text.includes('\r\n') ? '\r\n' : '\n';
  }

  visit(visitor: Visitor): void {
    // Under Node's own interop, the function is one level down.
    ((traverse as { default?: typeof traverse }).default ?? traverse)(this.ast, visitor);
  }

  slice(node: Node): string {
    return this.text.slice(node.start as number, node.end as number);
  }

  /** The indentation of the line that a node starts on. */
  indentOf(node: Node): string {
    const start = this.text.lastIndexOf('\n', (node.start as number) - 1) + 1;
    return /^[ \t]*/.exec(this.text.slice(start))?.[0] ?? '';
  }

  /** One level of the file's indentation. */
  get step(): string {
    return /^(\t| {2,})(?=[^\s*])/m.exec(this.text)?.[1] ?? '  ';
  }

  /** A string literal, in the quotes that the file or the node `like` uses. */
  quote(text: string, like?: Node): string {
    const sample = like
      ? this.slice(like)
      : (/(?:require\(|from )(['"])/.exec(this.text)?.[1] ?? "'");
    const double = JSON.stringify(text);
    if (sample.startsWith('"')) return double;
    return `'${double.slice(1, -1).replace(/\\.|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part)}'`;
  }

  /** The edit that removes a range, and its line if nothing else is on it. */
  cut(start: number, end: number): Edit {
    const [before] = /[ \t]*$/.exec(this.text.slice(Math.max(0, start - 200), start)) as string[];
    const [after, eol] = /^[ \t]*(\r?\n)?/.exec(this.text.slice(end)) as string[];
    const from = start - before.length;
    if (eol && (from === 0 || this.text[from - 1] === '\n')) return [from, end + after.length, ''];
    return eol ? [from, end, ''] : [start, end + after.length, ''];
  }

  /** The edits that remove one item of an array or an object, with a comma. */
  cutItem(items: readonly (Node | null)[], item: Node): Edit[] {
    const commaAfter = ({ end }: Node): number | undefined => {
      const gap = /^(?:\s|\/\/.*\n|\/\/.*\r\n|\/\*[^]*?\*\/)*?(?=[,\]}])/.exec(
        this.text.slice(end as number),
      );
      const at = (end as number) + (gap?.[0].length ?? 0);
      return this.text[at] === ',' ? at : undefined;
    };
    const [start, end] = [item.start as number, item.end as number];
    const own = commaAfter(item);
    if (own !== undefined) return [this.cut(start, own + 1)];
    const previous = items[items.indexOf(item) - 1];
    const comma = previous ? commaAfter(previous) : undefined;
    if (comma === undefined) return [this.cut(start, end)];
    if (this.text.slice(comma + 1, start).trim() === '') return [[comma, end, '']];
    return [[comma, comma + 1, ''], this.cut(start, end)];
  }

  /** Whether the edits would lose no comment. */
  keepsComments(edits: readonly Edit[]): boolean {
    const written = edits
      .map(([, , text]) => text)
      .join('')
      .replace(/\s+/g, ' ');
    return (this.ast.comments ?? []).every(
      ({ start = 0, end = 0 }) =>
        !edits.some(([from, to]) => start < to && end > from) ||
        written.includes(this.text.slice(start, end).replace(/\s+/g, ' ')),
    );
  }

  /** The text after the edits. */
  edited(edits: readonly Edit[]): string {
    return edits
      .toSorted(([a], [b]) => b - a)
      .reduce(
        (result, [start, end, put]) => result.slice(0, start) + put + result.slice(end),
        this.text,
      );
  }

  /** Plans the edited text. */
  apply(edits: readonly Edit[]): void {
    this.plan.write(this.file, this.edited(edits));
  }
}

/** What a search offers: edits that belong together, and what to say if they cannot be made. */
export type Offer = (edits: Edit[] | undefined, otherwise?: string) => void;

/**
 * Rewrites a file one offer at a time, parsing it again after each, so that no two edits overlap
 * and the result is known to parse. An offer that would lose a comment is left to the user.
 */
export function rewrite(
  plan: Plan,
  file: string,
  search: (source: Source, offer: Offer) => void,
): void {
  for (;;) {
    const source = new Source(plan, file);
    const left: string[] = [];
    let taken: Edit[] | undefined;
    search(source, (edits, otherwise) => {
      if (edits?.length && source.keepsComments(edits)) taken ??= edits;
      else if (otherwise) left.push(otherwise);
    });
    if (taken) source.apply(taken);
    if (plan.read(file) === source.text) return left.forEach((what) => plan.leave(file, what));
  }
}

export type Path = NodePath<Node | null | undefined>;
