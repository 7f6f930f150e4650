import type Config from '@neutrino-kit/chain';
import type { ChainNode } from './state';

interface Entry {
  isDefined(): boolean;
}

export const byName = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Gives presets' rules and plugins an order that does not depend on the order of `use`. */
export class Placement {
  /** The preset that made each entry; `undefined` for the user's. */
  readonly #owners = new WeakMap<Entry, string | undefined>();
  readonly #config: Config;

  constructor(config: Config) {
    this.#config = config;
  }

  get #stores(): Map<string, Entry>[] {
    const { module, plugins, optimization } = this.#config;
    const maps = [module.rules, plugins, optimization.minimizers] as unknown as ChainNode[];
    return maps.map(({ store }) => store as Map<string, Entry>);
  }

  /** Credits the entries that appeared since the last call. */
  credit(preset: string | undefined): void {
    for (const store of this.#stores) {
      for (const entry of store.values()) {
        if (!this.#owners.has(entry) && entry.isDefined?.()) this.#owners.set(entry, preset);
      }
    }
  }

  /** Sorts each unbroken run of presets' entries by preset, so nothing moves past a user's entry. */
  sort(): void {
    for (const store of this.#stores) {
      let run = 0;
      const entries = [...store].map(([id, entry]) => {
        const owner = this.#owners.get(entry);
        if (owner !== undefined || entry.isDefined?.() === false)
          return { id, entry, run, owner: owner ?? '' };
        run += 2;
        return { id, entry, run: run - 1, owner: '' };
      });
      entries.sort((a, b) => a.run - b.run || byName(a.owner, b.owner));
      store.clear();
      entries.forEach(({ id, entry }) => store.set(id, entry));
    }
  }
}
