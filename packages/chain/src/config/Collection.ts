import { mergeSource, type ValueOf } from '../BaseMap';
import { ChainedMap } from '../ChainedMap';
import { wrongType, type Path } from '../errors';
import type { Hooks } from '../hooks';
import { deepClone, isPlainObject } from '../merge';
import type { Part } from '../node';
import { accessorOf, addressOf, rootOf, suggestId } from './address';
import type { Item } from './Item';

/** What a collection needs to know of its items. */
export interface Kind<Parent, Member> {
  create(parent: Parent, id: string): Member;
  /** The id for an item of a plain webpack array. A number is added where it is taken. */
  idFor(value: unknown): string;
  /** A value that is one item, and not items by id. */
  isSingle?(value: unknown): boolean;
}

type AnyItem = Pick<
  Item<unknown, unknown>,
  'name' | 'placeholder' | 'isDefined' | 'adopt' | '__before' | '__after'
> &
  Part;

const isHidden = (item: unknown): boolean =>
  (item as AnyItem | undefined)?.placeholder === true && !(item as AnyItem).isDefined();

/** Rules, uses or plugins by id. */
export class Collection<Parent, Member extends AnyItem> extends ChainedMap<Parent, Member> {
  readonly #kind: Kind<Parent, Member>;

  constructor(parent: Parent, kind: Kind<Parent, Member>) {
    super(parent);
    this.#kind = kind;
  }

  /** The item of this id; a new one if there is none. */
  item(id: string): Member {
    const item = (this.store.get(id) as Member | undefined) ?? this.#kind.create(this.parent, id);
    // A placeholder takes the place at which it is defined.
    if (isHidden(item)) this.store.delete(id);
    this.store.set(id, item);
    return item;
  }

  override has(id: string): boolean {
    return this.store.has(id) && !isHidden(this.store.get(id));
  }

  override get<Key extends string>(id: Key): ValueOf<Record<string, Member>, Key> | undefined {
    return this.has(id) ? super.get(id) : undefined;
  }

  override delete(id: string): this {
    const item = this.store.get(id) as Member | undefined;
    if (item?.isDefined?.()) this.#hooks?.removed(addressOf(item));
    return super.delete(id);
  }

  /** Merges items by id, or adds those of a plain webpack array. On an error nothing changes. */
  override merge(source: object = {}, omit: readonly string[] = []): this {
    const copy = Array.isArray(source) ? deepClone(source) : mergeSource(source, omit);
    new Collection(undefined as Parent, this.#kind).absorb(copy, []);
    this.absorb(copy, []);
    return this;
  }

  override from(source: object): this {
    return this.merge(source);
  }

  /** The ids of the items that are defined. */
  definedIds(): string[] {
    return [...this.store.keys()].filter((id) => (this.store.get(id) as Member).isDefined());
  }

  override isEmpty(): boolean {
    for (const item of this.store.values()) if (!isHidden(item)) return false;
    return true;
  }

  /** The config of each item, in order. */
  toList(): unknown[] {
    const items = this.values();
    for (const item of items) {
      const anchor = item.__before ?? item.__after;
      if (anchor === undefined || this.has(anchor)) continue;
      const others = this.listed().filter((id) => id !== item.name);
      this.#hooks?.warn(
        `${accessorOf(addressOf(item))} is placed ${item.__before ? 'before' : 'after'} "${anchor}", which does not exist.${suggestId(anchor, others)}`,
      );
    }
    return items.map((item) => item.toConfig()).filter((config) => config !== undefined);
  }

  /** @internal */
  override reset(): void {
    for (const id of [...this.store.keys()]) this.delete(id);
  }

  /** @internal */
  override absorb(source: unknown, path: Path): void {
    const isSingle = this.#kind.isSingle?.(source);
    if (Array.isArray(source) || isSingle) {
      (isSingle ? [source] : (source as unknown[])).forEach((value, index) => {
        // webpack skips falsy items.
        if (value) this.item(this.#freeId(this.#kind.idFor(value))).adopt(value, [...path, index]);
      });
    } else if (isPlainObject(source)) {
      for (const [id, value] of Object.entries(source)) this.item(id).absorb(value, [...path, id]);
    } else throw wrongType(path, 'an array, or an object by id', source);
  }

  protected override listed(): string[] {
    return super.listed().filter((id) => !isHidden(this.store.get(id)));
  }

  get #hooks(): Hooks | undefined {
    return (rootOf(this) as { hooks?: Hooks }).hooks;
  }

  #freeId(stem: string): string {
    let id = stem.endsWith('-') ? undefined : stem;
    for (let n = this.store.size + 1; id === undefined || this.has(id); n += 1)
      id = `${stem.replace(/-$/, '')}-${n}`;
    return id;
  }
}
