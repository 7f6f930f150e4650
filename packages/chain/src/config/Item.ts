import { ChainError, type Path } from '../errors';
import type { Hooks } from '../hooks';
import { isPlainObject } from '../merge';
import { rootOf } from './address';
import { Section } from './Section';

/** A rule, use or plugin: it has an id, and a place among its siblings. */
export abstract class Item<Parent, Shape> extends Section<Parent, Shape> {
  /** The id. */
  readonly name: string;
  /** @internal The parent's method that gives it, such as `oneOf`. */
  readonly method: string;
  /** @internal The parent's property that holds it, such as `oneOfs`. */
  readonly collection: string;
  /** @internal */
  __before: string | undefined;
  /** @internal */
  __after: string | undefined;
  /** @internal */
  __edge: 'first' | 'last' | undefined;
  /** @internal It was only named on the way to a hook, and counts for nothing until it is defined. */
  placeholder = false;

  constructor(parent: Parent, name: string, method: string) {
    super(parent);
    this.name = name;
    this.method = method;
    this.collection = `${method}s`;
  }

  /** Whether somebody gave it content: a use its loader, a plugin its class, a rule anything. */
  abstract isDefined(): boolean;

  /** @internal Takes an item of a plain webpack array. */
  abstract adopt(value: unknown, path: Path): void;

  /** Places it before the sibling of this id. */
  before(id: string): this {
    if (this.__after)
      throw new ChainError(
        `Unable to set .before(${JSON.stringify(id)}) with existing value for .after()`,
      );
    return this.place({ __before: id });
  }

  /** Places it after the sibling of this id. */
  after(id: string): this {
    if (this.__before)
      throw new ChainError(
        `Unable to set .after(${JSON.stringify(id)}) with existing value for .before()`,
      );
    return this.place({ __after: id });
  }

  /** Places it before its siblings, also those added later. */
  first(): this {
    return this.place({ __edge: 'first' });
  }

  /** Places it after its siblings, also those added later. */
  last(): this {
    return this.place({ __edge: 'last' });
  }

  /** @internal */
  override absorb(source: unknown, path: Path): void {
    if (!isPlainObject(source)) return super.absorb(source, path);
    const { before, after, ...rest } = source;
    if (before || after) this.place({});
    if (before) this.before(before as string);
    if (after) this.after(after as string);
    super.absorb(rest, path);
  }

  protected get hooks(): Hooks {
    const { hooks } = rootOf(this) as { hooks?: Hooks };
    if (!hooks) throw new ChainError(`${this.method}('${this.name}') is not a part of a Config.`);
    return hooks;
  }

  /** Marks it and the rules around it as placeholders, as far as they are undefined. */
  protected hide(): void {
    if (this.isDefined()) return;
    this.placeholder = true;
    if (this.parent instanceof Item) this.parent.hide();
  }

  private place(place: object): this {
    return Object.assign(
      this,
      { __before: undefined, __after: undefined, __edge: undefined },
      place,
    );
  }
}

/** Adds hidden properties that say where in the chain a piece of config comes from. */
export function mark<T>(config: T, markers: object): T {
  if (Object.isExtensible(config)) {
    for (const [name, value] of Object.entries(markers))
      Object.defineProperty(config, name, { value, configurable: true });
  }
  return config;
}

/** What a tap gave back: nothing keeps the value, which the tap may have changed in place. */
export function tapResult<T>(result: unknown, value: T, accessor: () => string): T {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function')
    return result === undefined ? value : (result as T);
  (result as PromiseLike<unknown>).then(undefined, () => undefined);
  throw new ChainError(
    `A tap on ${accessor()} is asynchronous. Await the work first, and then tap.`,
  );
}
