import type { RuleSetCondition } from 'webpack';
import type { Setters, ValueOf } from '../BaseMap';
import { wrongType, type ChainError, type Path } from '../errors';
import type { HookOptions } from '../hooks';
import { isPlainObject, snapshot } from '../merge';
import { accessorOf, addressOf, missingTarget, rootOf } from './address';
import type { Kind } from './Collection';
import { Item, mark, tapResult } from './Item';
import type { Rule } from './Rule';
import { lay } from './Section';

/** The keys of a loader in a rule's `use`. */
export interface UseOptions {
  loader?: string;
  options?: object | string;
  ident?: string;
  sourceTest?: RuleSetCondition;
}

type Change<Options> = (options: Options) => Options | void;

export interface Use<Parent = Rule> extends Setters<UseOptions> {}

/**
 * One loader of a rule. Without a loader of its own, it stands for the uses of its id in the
 * rule's `oneOf` branches.
 */
export class Use<Parent = Rule> extends Item<Parent, UseOptions> {
  /** Who changed it while it had no loader. */
  #asker: string | undefined;

  constructor(parent: Parent, name: string) {
    super(parent, name, 'use');
  }

  isDefined(): boolean {
    return this.store.has('loader');
  }

  /** @internal */
  canTap(): boolean {
    return this.isDefined() || this.#twins().length > 0;
  }

  override get<Key extends string>(key: Key): ValueOf<UseOptions, Key> | undefined {
    return key === 'options' && this.#twins().length > 0
      ? this.#twins()[0].get(key)
      : super.get(key);
  }

  override set<Key extends string>(key: Key, value: ValueOf<UseOptions, Key>): this {
    const twins = key === 'options' ? this.#twins() : [];
    // Merged, because the branches differ in the options that make them branches.
    for (const twin of twins)
      twin.tap(
        (options) => (isPlainObject(value) ? { ...options, ...snapshot(value) } : value) as never,
      );
    if (twins.length > 0) return this;
    if (key !== 'loader' && !this.isDefined()) this.#asker ??= this.#actor();
    return super.set(key, value);
  }

  /** Replaces the options with what `change` returns; returning nothing keeps them. */
  override tap<Options extends object = Record<string, unknown>>(change: Change<Options>): this;
  override tap<Key extends string>(
    key: Key,
    change: (value: ValueOf<UseOptions, Key> | undefined) => ValueOf<UseOptions, Key> | void,
  ): this;
  override tap(first: unknown, change?: unknown): this {
    if (typeof first !== 'function') return super.tap(first as string, change as never);
    const twins = this.#twins();
    for (const twin of twins) twin.tap(first as Change<object>);
    if (twins.length > 0) return this;
    const options = this.get('options');
    try {
      return this.set(
        'options',
        tapResult(first(options as never), options, () => accessorOf(addressOf(this))),
      );
    } catch (error) {
      // The loader may yet be named, so only a tap that fails without options is refused now.
      if (this.isDefined()) throw error;
      throw Object.assign(this.#missing(), { cause: error });
    }
  }

  /** Taps the options when the config settles. The use need not exist yet. */
  tapAtEnd<Options extends object = Record<string, unknown>>(
    change: Change<Options>,
    options?: HookOptions,
  ): this {
    const twins = this.#twins();
    for (const use of twins.length > 0 ? twins : [this])
      this.hooks.add(change, addressOf(use), options);
    this.hide();
    return this;
  }

  /** The final options, after running this use's pending hooks. */
  resolved<Options extends object = Record<string, unknown>>(): Options | undefined {
    this.hide();
    if (this.canTap()) for (const use of [this, ...this.#twins()]) this.hooks.run(addressOf(use));
    return this.get('options') as Options | undefined;
  }

  /** @internal Throws if it was changed and never given a loader. */
  check(): void {
    if (!this.isDefined() && this.store.size > 0) throw this.#missing();
  }

  /** @internal */
  adopt(value: unknown, path: Path): void {
    if (typeof value === 'string' || typeof value === 'function') this.store.set('loader', value);
    else if (isPlainObject(value)) this.absorb({ loader: undefined, ...value }, path);
    else throw wrongType(path, 'a loader', value);
  }

  /** The loader's entry; `undefined` for a use that was only named. */
  override toConfig(): UseOptions {
    this.check();
    const config = super.toConfig();
    if (!this.isDefined() || typeof config.loader === 'function') return config.loader as never;
    const { names, ruleTypes } = (this.parent ?? {}) as Partial<Rule>;
    return mark(config, { __useName: this.name, __ruleNames: names, __ruleTypes: ruleTypes });
  }

  /** @internal */
  override absorb(source: unknown, path: Path): void {
    // The loader first: it decides whether the options are this use's own.
    super.absorb(
      isPlainObject(source) && 'loader' in source ? { loader: source.loader, ...source } : source,
      path,
    );
  }

  protected override absorbKey(key: string, value: unknown, path: Path): void {
    const twins = key === 'options' ? this.#twins() : [];
    for (const twin of twins) twin.absorbKey(key, snapshot(value), path);
    if (twins.length === 0) super.absorbKey(key, value, path);
  }

  #twins(): Use[] {
    if (this.isDefined() || !this.parent) return [];
    const within = (rule: Rule): Use[] =>
      rule.oneOfs.values().flatMap((branch) => {
        const use = branch.uses.get(this.name);
        return use?.isDefined() ? [use] : within(branch);
      });
    const twins = within(this.parent as unknown as Rule);
    if (twins.length > 0) this.hide();
    return twins;
  }

  #actor(): string | undefined {
    return this.parent && 'hooks' in rootOf(this) ? this.hooks.host?.actor().name : undefined;
  }

  #missing(): ChainError {
    return missingTarget(
      rootOf(this),
      addressOf(this),
      `${this.#asker ?? this.#actor() ?? 'The config'} changes`,
      ' with loader()',
    );
  }
}

lay(Use, { setters: ['loader', 'options', 'ident', 'sourceTest'], dropsEmpty: ['options'] });

export const USES: Kind<Rule, Use> = {
  create: (rule, id) => new Use(rule, id),
  idFor(value) {
    const loader = typeof value === 'string' ? value : (value as UseOptions).loader;
    return /[\w.-]+-loader/.exec(String(loader))?.[0] ?? 'use-';
  },
  isSingle: (value) =>
    typeof value === 'string' ||
    typeof value === 'function' ||
    (isPlainObject(value) &&
      (typeof (value.loader ?? value.ident) === 'string' ||
        'options' in value ||
        'sourceTest' in value)),
};
