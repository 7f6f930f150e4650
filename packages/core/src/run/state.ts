import { snapshot } from '@neutrino-kit/chain';

/** Any part of a chain. */
export interface ChainNode {
  store: Map<string, unknown> | Set<unknown>;
}

export const isChainNode = (value: unknown): value is ChainNode =>
  ['[object Map]', '[object Set]'].includes(
    Object.prototype.toString.call((value as ChainNode | undefined)?.store),
  ) && 'batch' in (value as object);

/** A deep copy of what a part of a chain holds at one moment. */
export class ChainState {
  /** A set's items. */
  readonly items: unknown[] | undefined;
  /** A map's values; a `ChainState` where the value is itself a chain. */
  readonly values: Map<string, unknown> = new Map();
  /** The chains that are properties, such as `output` or `rules`. */
  readonly children: Map<string, ChainState> = new Map();
  // Private, so that comparing two states compares only their content.
  readonly #node: ChainNode;

  constructor(node: ChainNode) {
    this.#node = node;
    if ('add' in node.store) this.items = [...node.store].map((item) => snapshot(item));
    else {
      for (const [key, value] of node.store) {
        this.values.set(key, isChainNode(value) ? new ChainState(value) : snapshot(value));
      }
    }
    for (const [key, child] of Object.entries(node)) {
      if (key !== 'parent' && isChainNode(child)) this.children.set(key, new ChainState(child));
    }
  }

  get node(): ChainNode {
    return this.#node;
  }
}
