import { wrongType, type Path } from './errors';
import { snapshot } from './merge';
import { hideParent } from './node';
import { UpstreamSet } from './upstream';

/** A chainable list without repeats. */
export class ChainedSet<Parent = unknown, Value = unknown> extends UpstreamSet<Parent, Value> {
  /** The name of the chain's class. */
  get className(): string {
    return this.constructor.name;
  }

  /** Appends each value that the set lacks. */
  merge(values: Iterable<Value> & object): this {
    this.absorb(
      typeof values === 'object' && Symbol.iterator in Object(values) ? [...values] : values,
      [],
    );
    return this;
  }

  /** The same as `merge`, so that `from(x.toConfig())` reproduces `x`. */
  from(values: Iterable<Value> & object): this {
    return this.merge(values);
  }

  /** A plain copy of the values. */
  toConfig(): unknown {
    return this.values().map(snapshot);
  }

  isEmpty(): boolean {
    return this.store.size === 0;
  }

  /** @internal */
  absorb(values: unknown, path: Path): void {
    if (!Array.isArray(values)) throw wrongType(path, 'an array', values);
    for (const value of values) this.add(value);
  }

  /** @internal */
  reset(): void {
    this.clear();
  }
}

hideParent(ChainedSet);
