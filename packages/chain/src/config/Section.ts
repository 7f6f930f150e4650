import { BaseMap, mergeSource, type ValueOf } from '../BaseMap';
import type { Path } from '../errors';
import { isEmptyData, snapshot } from '../merge';
import type { Part } from '../node';

/** How a section's keys are kept. */
export interface Layout {
  /** Keys that get a setter. */
  setters: readonly string[];
  /** Keys whose value is a chain of its own, with the property that holds it. */
  parts?: Readonly<Record<string, string>>;
  /** For such a key, the values that stand in place of the chain, like `node: false`. */
  whole?: Readonly<Record<string, (value: unknown) => boolean>>;
  /** Keys for which `[]` or `{}` means the same as nothing, and is left out. */
  dropsEmpty?: readonly string[];
}

// webpack-chain's `merge` takes collections by id under these keys.
const PLURALS = new Map([
  ['plugin', 'plugins'],
  ['rule', 'rules'],
  ['defaultRule', 'defaultRules'],
]);

/** One object of a webpack configuration. */
export class Section<Parent, Shape> extends BaseMap<Parent, Shape> {
  /** @internal */
  declare readonly layout: Layout;

  override get<Key extends string>(key: Key): ValueOf<Shape, Key> | undefined {
    return (this.partFor(key)?.isEmpty() === false ? this.emitPart(key) : this.store.get(key)) as
      ValueOf<Shape, Key> | undefined;
  }

  /** Sets a key. For a key that has a chain of its own, this replaces that chain's content. */
  override set<Key extends string>(key: Key, value: ValueOf<Shape, Key>): this {
    if (!this.partFor(key)) return super.set(key, value);
    const copy = mergeSource({ [key]: value }, []);
    this.blank().absorb(copy, []);
    this.delete(key).absorb(copy, []);
    return this;
  }

  override has(key: string): boolean {
    return this.store.has(key) || this.partFor(key)?.isEmpty() === false;
  }

  override delete(key: string): this {
    this.partFor(key)?.reset();
    return super.delete(key);
  }

  override merge(source: object = {}, omit: readonly string[] = []): this {
    const copy = mergeSource(source, omit);
    // A trial on an empty twin finds every wrong type before anything changes.
    this.blank().absorb(copy, []);
    this.absorb(copy, []);
    return this;
  }

  override toConfig(): Shape {
    const { parts = {}, dropsEmpty = [] } = this.layout;
    const values = new Map([...this.store].map(([key, value]) => [key, snapshot(value)]));
    for (const key of Object.keys(parts))
      if (!this.partFor(key)?.isEmpty()) values.set(key, this.emitPart(key));
    const isKept = ([key, value]: [string, unknown]): boolean =>
      value !== undefined && !(dropsEmpty.includes(key) && isEmptyData(value));
    return Object.fromEntries([...values].filter(isKept)) as Shape;
  }

  protected override absorbKey(given: string, value: unknown, path: Path): void {
    const key = this.partFor(PLURALS.get(given) ?? given) ? (PLURALS.get(given) ?? given) : given;
    const part = this.partFor(key);
    if (!part) return super.absorbKey(key, value, path);
    if (value === undefined) return;
    const isWhole = this.layout.whole?.[key];
    if (isWhole?.(value)) {
      part.reset();
      this.store.set(key, value);
      return;
    }
    part.absorb(value, path);
    if (isWhole?.(this.store.get(key))) this.store.delete(key);
    // To webpack an empty value is often not the same as none. No items by id say nothing.
    const isById = 'toList' in part && !Array.isArray(value);
    if (part.isEmpty() && key === given && !isById && !this.store.has(key))
      this.store.set(key, Array.isArray(value) ? [] : {});
  }

  /** The config of a key whose chain is not empty. */
  protected emitPart(key: string): unknown {
    const part = this.partFor(key) as Part & { toList?(): unknown[] };
    return part.toList?.() ?? part.toConfig();
  }

  protected blank(): Part {
    return Reflect.construct(this.constructor, []) as Part;
  }

  private partFor(key: string): Part | undefined {
    const { parts = {} } = this.layout;
    return Object.hasOwn(parts, key) ? (Reflect.get(this, parts[key]) as Part) : undefined;
  }
}

/** Gives a class its layout, and its setters. They are shared, so that a section is cheap to make. */
export function lay({ prototype }: { prototype: object }, layout: Layout): void {
  const define = (name: string, value: unknown): void =>
    void Object.defineProperty(prototype, name, { value, configurable: true, writable: true });
  define('layout', layout);
  define('shorthands', layout.setters);
  for (const key of layout.setters) {
    define(key, function (this: Section<unknown, unknown>, value: unknown) {
      return this.set(key, value);
    });
  }
}

/** The words of a text. */
export const words = (text: string): string[] => text.trim().split(/\s+/);

/** Parts that are held by the property of the same name. */
export const sameName = (keys: string): Record<string, string> =>
  Object.fromEntries(words(keys).map((key) => [key, key]));

/** A chain that is also the setter of its key: `config.performance(false)`. */
export type Callable<Chain, Value> = Chain & (<This>(this: This, value: Value) => This);

/** Makes a chain without children callable. */
export function callable<Chain extends Part, Value>(
  chain: Chain,
  key: string,
): Callable<Chain, Value> {
  const setter = (value: unknown): unknown =>
    (chain.parent as Section<unknown, unknown>).set(key, value);
  return Object.assign(Object.setPrototypeOf(setter, Object.getPrototypeOf(chain)), chain);
}
