// webpack-chain's base classes. Its own typings describe webpack 4, and use `any`.

export declare class Chainable<Parent> {
  /** The chain that holds this one. */
  parent: Parent;
  constructor(parent?: Parent);
  /** Calls `handler` with this chain, and returns the chain. */
  batch(handler: (chain: this) => unknown): this;
  /** Calls one of the two functions with this chain, and returns the chain. */
  when(
    condition: unknown,
    whenTruthy?: (chain: this) => unknown,
    whenFalsy?: (chain: this) => unknown,
  ): this;
  /** The parent. */
  end(): Parent;
}

export declare class UpstreamMapType<Parent> extends Chainable<Parent> {
  store: Map<string, unknown>;
  /** Removes every key. */
  clear(): this;
  /** Removes a key. */
  delete(key: string): this;
  has(key: string): boolean;
}

export declare class UpstreamSetType<Parent, Value> extends Chainable<Parent> {
  store: Set<Value>;
  /** Appends a value, unless the set has it. */
  add(value: Value): this;
  /** Puts a value first. */
  prepend(value: Value): this;
  /** Removes every value. */
  clear(): this;
  /** Removes a value. */
  delete(value: Value): this;
  has(value: Value): boolean;
  values(): Value[];
}

export const UpstreamMap: typeof UpstreamMapType = require('webpack-chain/src/ChainedMap');
export const UpstreamSet: typeof UpstreamSetType = require('webpack-chain/src/ChainedSet');
