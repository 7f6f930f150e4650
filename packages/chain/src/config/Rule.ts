import type { RuleSetConditionAbsolute, RuleSetRule } from 'webpack';
import type { Setters } from '../BaseMap';
import { ChainedSet } from '../ChainedSet';
import { ChainError, wrongType, type Path } from '../errors';
import { isPlainObject, MAX_DEPTH } from '../merge';
import { Collection, type Kind } from './Collection';
import { Item, mark } from './Item';
import type { Module } from './Module';
import { Resolve } from './Resolve';
import { lay, sameName, words } from './Section';
import { USES, type Use } from './Use';

type Parts = 'include' | 'exclude' | 'oneOf' | 'resolve' | 'rules' | 'use';

/** The key under which a rule holds webpack's `'...'`. */
const DEFAULTS = '...';

export interface Rule<Parent = unknown> extends Setters<Omit<RuleSetRule, Parts>> {}

/** A rule: of the module, nested in a rule, or one branch of a `oneOf`. */
export class Rule<Parent = unknown> extends Item<Parent, RuleSetRule> {
  /** The accessor that gives it: `rule`, `oneOf` or `defaultRule`. */
  readonly ruleType: string;
  /** The ids from the outermost rule to this one. */
  readonly names: readonly string[];
  /** The `ruleType` of each of them. */
  readonly ruleTypes: readonly string[];
  readonly uses: Collection<this, Use<this>> = new Collection(this, USES as never);
  readonly include: ChainedSet<this, RuleSetConditionAbsolute> = new ChainedSet(this);
  readonly exclude: ChainedSet<this, RuleSetConditionAbsolute> = new ChainedSet(this);
  readonly rules: Collection<this, Rule<this>> = new Collection(this, RULES as never);
  readonly oneOfs: Collection<this, Rule<this>> = new Collection(this, ONE_OFS as never);
  readonly resolve: Resolve<this> = new Resolve(this);

  constructor(parent: Parent, name: string, ruleType = 'rule') {
    super(parent, name, ruleType);
    const outer = parent instanceof Rule ? parent : { names: [], ruleTypes: [] };
    if (outer.names.length >= MAX_DEPTH) {
      throw new ChainError(
        `Rule "${outer.names[0]}" is nested more than ${MAX_DEPTH} levels deep. Flatten it.`,
      );
    }
    this.ruleType = ruleType;
    this.names = [...outer.names, name];
    this.ruleTypes = [...outer.ruleTypes, ruleType];
  }

  /** The loader of this id. */
  use(id: string): Use<this> {
    return this.uses.item(id);
  }

  /** The nested rule of this id. */
  rule(id: string): Rule<this> {
    return this.rules.item(id);
  }

  /** The branch of this id. A file meets only the first branch that matches. */
  oneOf(id: string): Rule<this> {
    return this.oneOfs.item(id);
  }

  /** Runs its loaders before those of other rules. */
  pre(): this {
    return this.enforce('pre');
  }

  /** Runs its loaders after those of other rules. */
  post(): this {
    return this.enforce('post');
  }

  isDefined(): boolean {
    return (
      this.store.size > 0 ||
      [this.uses, this.rules, this.oneOfs].some((items) => items.definedIds().length > 0) ||
      [this.include, this.exclude, this.resolve].some((part) => !part.isEmpty())
    );
  }

  /** @internal Throws if one of its uses was changed and never given a loader. */
  check(): void {
    for (const { store } of [this.uses, this.rules, this.oneOfs]) {
      for (const item of store.values()) (item as Rule | Use).check();
    }
  }

  /** @internal */
  adopt(value: unknown, path: Path): void {
    if (value === '...' && this.names.length === 1) this.store.set(DEFAULTS, true);
    else if (isPlainObject(value)) this.absorb(value, path);
    else throw wrongType(path, 'a rule', value);
  }

  override toConfig(): RuleSetRule {
    if (this.store.has(DEFAULTS)) return '...' as never;
    const config = super.toConfig();
    const { loader, options, use } = config;
    if (Array.isArray(use) && loader) {
      // webpack takes the shorthand or the list, not both.
      use.unshift({ loader, ...(options !== undefined && { options }) });
      delete config.loader;
      delete config.options;
    } else if (Array.isArray(use) && use.length === 1 && typeof use[0] === 'function')
      [config.use] = use;
    // webpack refuses `enforce` in a rule with no `use`, and takes it with an empty one.
    else if (config.enforce && !use && !loader && this.store.has('use')) config.use = [];
    return mark(config, { __ruleNames: this.names, __ruleTypes: this.ruleTypes });
  }

  protected override absorbKey(key: string, value: unknown, path: Path): void {
    if (key === 'test')
      this.test(isPattern(value) ? toRegExp(value, path) : (value as RuleSetConditionAbsolute));
    else if (['include', 'exclude'].includes(key) && value !== undefined)
      super.absorbKey(key, [value].flat(), path);
    else super.absorbKey(key, value, path);
  }
}

// webpack takes only absolute paths here; webpack-chain reads other strings as regular expressions.
const isPattern = (value: unknown): value is string =>
  typeof value === 'string' && !/^(\/|\\\\|[a-z]:[\\/]|file:\/)/i.test(value);

function toRegExp(source: string, path: Path): RegExp {
  try {
    return new RegExp(source);
  } catch {
    throw wrongType(path, 'an absolute path or a regular expression', source);
  }
}

lay(Rule, {
  setters:
    words(`assert compiler dependency descriptionData descriptionRelativePath enforce extractSourceMap generator
    glob issuer issuerLayer layer loader mimetype options parser phase realResource resource resourceFragment
    resourceQuery scheme sideEffects test threads type with`),
  parts: { ...sameName('include exclude rules resolve'), oneOf: 'oneOfs', use: 'uses' },
  dropsEmpty: words('exclude oneOf parser resolve rules use'),
});

const rulesOf = (type: string): Kind<Module, Rule<Module>> => ({
  create: (parent, id) => new Rule(parent, id, type),
  idFor: () => `${type}-`,
});

export const RULES: Kind<Module, Rule<Module>> = rulesOf('rule');
export const DEFAULT_RULES: Kind<Module, Rule<Module>> = rulesOf('defaultRule');
const ONE_OFS = rulesOf('oneOf');
