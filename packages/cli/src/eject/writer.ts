import { isPlainObject } from '@neutrino-kit/chain';
import { isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { describe, type Dialect, type Place } from '../tree/describe';
import type { Export, Exports } from '../tree/exports';
import { call, code, member, quote, render, type Tree } from '../tree/tree';
import { describeFunction } from './functions';
import { describeInstance } from './instances';
import { builtIn, gap, gapIn, mark } from './marks';
import { Needs } from './needs';
import { Paths } from './paths';
import { secretReplacements } from './secrets';
import { template, withReplacements } from './text';

/** Keys under which `/app/` is a URL's path, even in a project at /app. */
const URL_KEYS = /^(publicPath|proxy|historyApiFallback|pathname|open|base|href|webSocketURL)$/;

/** A tree to write in place of a plain object. */
export type Special = (value: Record<string, unknown>, place: Place) => Tree | undefined;

/** A call is as unwritable as what it calls. */
function spreadGaps(tree: Tree): Tree {
  if (tree.kind === 'code') return gapIn(tree.code) ?? tree;
  if (tree.kind === 'fields')
    return { ...tree, fields: tree.fields.map(([key, v, form]) => [key, spreadGaps(v), form]) };
  const items = tree.items.map((item) => ({ ...item, value: spreadGaps(item.value) }));
  return gapIn(tree.callee ?? '') ?? { ...tree, items };
}

/** Writes values as code that runs in the project's root, on any machine and without the kit. */
export class Writer {
  readonly needs: Needs = new Needs();
  readonly paths: Paths;
  readonly root: string;
  readonly exports: Exports;
  readonly #secrets: Record<string, string>;

  constructor(root: string, exports: Exports, secrets: Record<string, string>) {
    this.root = root;
    this.exports = exports;
    this.paths = new Paths(root, this.needs);
    this.#secrets = secrets;
  }

  /** `special` gives a tool's own way to write some objects. */
  write(value: unknown, special?: Special): Tree {
    const dialect: Dialect = {
      exports: this.exports,
      load: (found, place) => this.load(found, place),
      key: (key, place) => this.#text(key, place),
      replace: (part, place) =>
        (isPlainObject(part) ? special?.(part, place) : undefined) ?? this.#replace(part, place),
      opaque: (part, place) => this.#opaque(part, place),
    };
    return spreadGaps(describe(value, dialect));
  }

  /** Code for what a module exports. */
  load({ file, keys }: Export, place: Pick<Place, 'keys'>): string {
    const request = this.paths.request(file);
    if (!request)
      return `require(${this.paths.code(file, place.keys)})${keys.map(member).join('')}`;
    const exported: unknown = isBuiltin(file) ? undefined : require.cache[file]?.exports;
    const name = typeof exported === 'function' ? exported.name : '';
    return mark({ request, keys, ...(/^[A-Z]/.test(name) && { name }) });
  }

  #replace(value: unknown, place: Place): Tree | undefined {
    if (types.isRegExp(value)) {
      const source = withReplacements(value.source, this.#replacements(value.source));
      const flags = value.flags ? [code(quote(value.flags))] : [];
      return source ? call('new RegExp', code(source), ...flags) : undefined;
    }
    if (typeof value === 'symbol') return gap(place.keys, 'it is a symbol');
    if (typeof value !== 'string') return undefined;
    const text = this.#text(value, place);
    return text === undefined ? undefined : code(text);
  }

  #opaque(value: object, place: Place): Tree {
    if (place.parents.includes(value)) return gap(place.keys, 'it holds itself');
    return typeof value === 'function'
      ? describeFunction(value, place, this.paths)
      : describeInstance(value, place);
  }

  #replacements(text: string): ReturnType<Paths['replacements']> {
    return [...secretReplacements(this.#secrets, text), ...this.paths.replacements()];
  }

  /** Code for text that holds a path or a secret. */
  #text(text: string, place: Place): string | undefined {
    const secrets = secretReplacements(this.#secrets, text);
    const hasSecret = secrets.some((secret) => text.includes(secret.text));
    if (place.keys.some((key) => URL_KEYS.test(key))) return withReplacements(text, secrets);
    if (hasSecret) return withReplacements(text, this.#replacements(text));

    // Mocha's hook carries its options in its URL.
    const [, url, query] = /^(file:\/\/[^?]+)\?(%7B.*%7D)$/.exec(text) ?? [];
    if (url) {
      const file = this.paths.code(fileURLToPath(url), place.keys);
      const options = render(place.describe(JSON.parse(decodeURIComponent(query))));
      const href = `${builtIn('url')}.pathToFileURL(${file}).href.replaceAll(',', '%2C')`;
      return `${href} + '?' + encodeURIComponent(JSON.stringify(${options}))`;
    }
    // An inline request: loaders and a file, joined by exclamation marks.
    const parts = text.split(/(!+)/);
    if (!this.root.includes('!') && parts.length > 1 && parts.some((part) => isAbsolute(part))) {
      const codes = parts.map((part) => this.paths.code(part, place.keys));
      if (codes.some(Boolean))
        return template([...parts.flatMap((part, i) => ['', codes[i] ?? quote(part)]), '']);
    }
    return this.paths.code(text, place.keys) ?? withReplacements(text, this.#replacements(text));
  }
}
