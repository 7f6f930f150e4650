import { BuilderError, copyValue, type Data } from '../errors';
import type { Kind } from './types';

/** One declaration. */
export interface Declaration {
  readonly kind: Kind;
  readonly name: string;
  readonly method: string;
  readonly sub?: Shape | undefined;
  /** A value's default; with a `sub`, whether the sub's defaults apply. */
  readonly initial?: unknown;
}

/** The declarations of one DSL. */
export class Shape {
  readonly #byName = new Map<string, Declaration>();
  readonly #byMethod = new Map<string, Declaration>();
  #sublists = 0;

  get declarations(): Iterable<Declaration> {
    return this.#byName.values();
  }

  /** Adds a declaration in place of any with its name or its method. */
  add(where: string, added: Declaration): void {
    const replaced = [
      ...new Set([this.#byName.get(added.name), this.#byMethod.get(added.method)]),
    ].filter((old) => old !== undefined);
    const sublists =
      this.#sublists +
      Number(added.kind === 'sublist') -
      replaced.filter(({ kind }) => kind === 'sublist').length;
    if (sublists > 0 && sublists !== this.#byName.size - replaced.length + 1) {
      throw new BuilderError(
        `${where}: a sublist makes the enclosing value an array, which has no named fields. Use list(), or a DSLConfig of its own.`,
      );
    }
    if (added.sub && added.initial && added.sub.#startsWith(this)) {
      throw new BuilderError(
        `${where}: these defaults contain themselves, which is a cycle. Leave out "true".`,
      );
    }
    for (const old of replaced) {
      this.#byName.delete(old.name);
      this.#byMethod.delete(old.method);
    }
    this.#byName.set(added.name, added);
    this.#byMethod.set(added.method, added);
    this.#sublists = sublists;
  }

  /** A fresh result in which no method has been called. */
  defaults(): Data | unknown[] {
    if (this.#sublists > 0) return [];
    const result: Data = {};
    for (const { name, sub, initial } of this.declarations) {
      if (sub ? initial : initial !== undefined)
        result[name] = sub ? sub.defaults() : copyValue(name, initial);
    }
    return result;
  }

  #startsWith(shape: Shape): boolean {
    return (
      this === shape ||
      [...this.declarations].some(({ sub, initial }) => sub && initial && sub.#startsWith(shape))
    );
  }
}
