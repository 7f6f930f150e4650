import type { ModuleOptions } from 'webpack';
import type { Setters } from '../BaseMap';
import { ChainedMap } from '../ChainedMap';
import { Collection } from './Collection';
import type { Config } from './Config';
import { DEFAULT_RULES, RULES, type Rule } from './Rule';
import { callable, lay, sameName, Section, words, type Callable } from './Section';

type ByType<Key extends 'parser' | 'generator'> = Callable<
  ChainedMap<Module, object>,
  ModuleOptions[Key]
>;

export interface Module extends Setters<
  Omit<ModuleOptions, 'rules' | 'defaultRules' | 'parser' | 'generator'>
> {}

/** `module`. */
export class Module extends Section<Config, ModuleOptions> {
  readonly rules: Collection<Module, Rule<Module>> = new Collection<Module, Rule<Module>>(
    this,
    RULES,
  );
  readonly defaultRules: Collection<Module, Rule<Module>> = new Collection<Module, Rule<Module>>(
    this,
    DEFAULT_RULES,
  );
  /** Parser options by module type. */
  readonly parser: ByType<'parser'> = callable(new ChainedMap<Module, object>(this), 'parser');
  /** Generator options by module type. */
  readonly generator: ByType<'generator'> = callable(
    new ChainedMap<Module, object>(this),
    'generator',
  );

  /** The rule of this id. */
  rule(id: string): Rule<Module> {
    return this.rules.item(id);
  }

  /** The default rule of this id. Any default rule replaces webpack's own, unless `'...'` is merged. */
  defaultRule(id: string): Rule<Module> {
    return this.defaultRules.item(id);
  }
}

lay(Module, {
  setters:
    words(`exprContextCritical exprContextRecursive exprContextRegExp exprContextRequest noParse
    strictExportPresence strictThisContextOnImports unknownContextCritical unknownContextRecursive
    unknownContextRegExp unknownContextRequest unsafeCache wrappedContextCritical wrappedContextRecursive
    wrappedContextRegExp`),
  parts: sameName('rules defaultRules parser generator'),
  dropsEmpty: ['rules'],
});
