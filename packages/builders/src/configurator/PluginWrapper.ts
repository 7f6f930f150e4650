import type { WebpackPluginInstance } from 'webpack';
import { attempt, copy, expectData, expectFunction, wrong } from '../errors';
import { overwrite, type Customizer } from './merge';
import { construct, expectParameters, type PluginClass, type PluginConfig } from './plugin';

type Compute<T> = (config: Required<PluginConfig>, wrapper: PluginWrapper) => T;
type ByIndex = readonly unknown[] | Record<number, unknown>;
type Value = object | string | number | boolean | null | undefined;

/** One plugin and its parameters, from `Configurator.plugin()`. */
export class PluginWrapper {
  readonly #plugin: PluginClass;
  #parameters: unknown[];

  constructor(config: PluginConfig) {
    const where = 'Configurator.plugin()';
    const { plugin, parameters = [] } = expectData(where, 'config', config);
    expectFunction(where, 'config.plugin', plugin);
    this.#plugin = plugin as PluginClass;
    this.#parameters = expectParameters(where, 'config.parameters', parameters);
  }

  /** Deep-merges into the parameters, position by position. */
  merge(changes: ByIndex | Compute<ByIndex>, customizer?: Customizer): this;
  /** Deep-merges into one parameter. */
  merge(index: number, changes: Compute<unknown> | Value, customizer?: Customizer): this;
  merge(...args: unknown[]): this {
    const { where, changes, customizer } = this.#read('merge', args);
    Object.assign(
      this.#parameters,
      overwrite(where, { ...this.#parameters }, { ...changes }, customizer),
    );
    return this;
  }

  /** An array replaces the parameters; an object replaces those at its indexes. */
  set(changes: ByIndex | Compute<ByIndex>): this;
  /** Replaces one parameter. */
  set(index: number, changes: Compute<unknown> | Value): this;
  set(...args: unknown[]): this {
    const { changes } = this.#read('set', args);
    this.#parameters = Array.isArray(changes) ? changes : Object.assign(this.#parameters, changes);
    return this;
  }

  /** A new instance of the plugin. */
  resolve(): WebpackPluginInstance {
    return construct(`new ${this.#plugin.name}()`, {
      plugin: this.#plugin,
      parameters: this.#parameters,
    });
  }

  #read(
    method: string,
    args: unknown[],
  ): { where: string; changes: ByIndex; customizer: Customizer | undefined } {
    const index =
      args.length > 1 && ['number', 'string'].includes(typeof args[0])
        ? String(args.shift())
        : undefined;
    const where = `${method}(${index ?? ''}) of the plugin ${this.#plugin.name}`;
    const [given, customizer] = args as [unknown, Customizer?];
    const current = () => ({ plugin: this.#plugin, parameters: copy(where, this.#parameters) });
    const value =
      typeof given === 'function' ? attempt(where, () => given(current(), this)) : given;
    const changes = index === undefined ? value : { [index]: value };
    if (!Array.isArray(changes)) {
      for (const key of Object.keys(
        expectData(where, 'changes', changes, 'an array or an object keyed by index'),
      )) {
        if (!/^(0|[1-9]\d{0,3})$/.test(key))
          throw wrong(where, 'each index', "a parameter's position", key);
      }
    }
    return { where, changes: copy(where, changes as ByIndex), customizer };
  }
}
