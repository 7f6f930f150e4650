import type { InspectOptions } from 'node:util';
import type { Path } from './errors';

/** What every chain does for the chain that holds it. */
export interface Part {
  store: Map<string, unknown> | Set<unknown>;
  parent: unknown;
  /** Merges a value that is already a copy. */
  absorb(value: unknown, path: Path): void;
  /** Empties it and the chains in it. */
  reset(): void;
  isEmpty(): boolean;
  toConfig(): unknown;
}

export const isPart = (value: unknown): value is Part =>
  typeof (value as Part | undefined)?.absorb === 'function' && 'store' in (value as object);

const isAbove = (other: unknown, { parent }: { parent?: unknown }): boolean =>
  Boolean(parent) && (parent === other || isAbove(other, parent as object));

/** The chains that are properties of a chain, other than those that hold it. */
export const childrenOf = (chain: object): [string, Part][] =>
  Object.entries(chain).filter(([, value]) => isPart(value) && !isAbove(value, chain));

/** Makes `util.inspect` show a class's content, and not its parent or its generated methods. */
export function hideParent({ prototype }: { prototype: object }): void {
  Object.defineProperty(prototype, Symbol.for('nodejs.util.inspect.custom'), {
    value(
      this: object,
      depth: number,
      options: InspectOptions,
      inspect: (value: unknown, options: object) => string,
    ) {
      const shown = Object.entries(this).filter(
        ([key, value]) =>
          key !== 'parent' &&
          key !== 'shorthands' &&
          (typeof value !== 'function' || isPart(value)),
      );
      return `${this.constructor.name} ${inspect(Object.fromEntries(shown), { ...options, depth })}`;
    },
  });
}
