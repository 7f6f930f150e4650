import type { Config } from './config/Config';
import { accessorOf, locate, missingTarget, type Address } from './config/address';
import { ChainError } from './errors';

/** How many generations of hooks may register further hooks. */
export const MAX_ROUNDS = 100;
/** How many hooks other hooks may register in all. */
const MAX_OFFSPRING = 100_000;

/** On whose behalf a hook runs. */
export interface Actor {
  name: string;
  /** Presets' hooks run before all others, in the order of their names. */
  preset?: boolean;
}

/** A program that runs middleware over a chain, and decides when it settles. */
export interface HookHost {
  /** Who is changing the chain now. */
  actor(): Actor;
  /** Runs one hook. */
  run(hook: { actor: Actor; target: string | undefined }, invoke: () => void): void;
  /** Called before the chain gives its config. */
  beforeOutput(): void;
  warn?(message: string): void;
}

/** Options of `tapAtEnd`. */
export interface HookOptions {
  /** Skips the hook if nobody defines its target. @default false */
  optional?: boolean;
}

/** A use or a plugin. */
export interface Tappable {
  isDefined(): boolean;
  canTap(): boolean;
  tap(change: (value: never) => unknown): unknown;
}

interface Hook extends HookOptions {
  actor: Actor | undefined;
  address: Address | undefined;
  target: string | undefined;
  change: (value: never) => unknown;
}

const rank = ({ actor }: Hook): string => (actor?.preset ? `0${actor.name}` : '1');
const inOrder = (hooks: Iterable<Hook>): Hook[] =>
  [...hooks].sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)));

/** The deferred work of one config. A hook belongs to an id, whichever object has that id. */
export class Hooks {
  host: HookHost | undefined;
  readonly #config: Config;
  #pending = new Set<Hook>();
  #removed = new Set<string>();
  /** How many hooks are running, one within another through `resolved()`. */
  #depth = 0;
  #warn: ((message: string) => void) | undefined;

  constructor(config: Config) {
    this.#config = config;
  }

  /** Whether any hook has yet to run. */
  get pending(): boolean {
    return this.#pending.size > 0;
  }

  add(change: Hook['change'], address?: Address, { optional }: HookOptions = {}): void {
    const target = address && accessorOf(address);
    if (typeof change !== 'function')
      throw new ChainError(`${target ?? 'config'}.tapAtEnd() needs a function.`);
    this.#pending.add({ actor: this.host?.actor(), address, target, change, optional });
  }

  /** Notes that an id was deleted: its hooks are then skipped, and are no error. */
  removed(address: Address): void {
    this.#removed.add(accessorOf(address));
  }

  /** Runs the pending hooks: all of them, or those of one target. */
  run(address?: Address): void {
    const target = address && accessorOf(address);
    for (let round = this.#depth, offspring = 0; ; round += 1) {
      const hooks = inOrder([...this.#pending].filter((hook) => !target || hook.target === target));
      if (hooks.length === 0) return;
      offspring += round > this.#depth ? hooks.length : 0;
      if (round >= MAX_ROUNDS || offspring > MAX_OFFSPRING) {
        this.#pending.clear();
        const { actor, target: on } = hooks[0];
        throw new ChainError(
          `The tapAtEnd hooks${actor ? ` of ${actor.name}` : ''}${on ? ` on ${on}` : ''} never settle: they still ` +
            `register more after ${round} rounds. Remove the call by which a hook registers itself again.`,
        );
      }
      // An earlier hook may have run a later one, through resolved().
      this.#depth += 1;
      try {
        for (const hook of hooks) if (this.#pending.delete(hook)) this.#runOne(hook);
      } finally {
        this.#depth -= 1;
      }
    }
  }

  warn(message: string): void {
    (this.host?.warn ?? this.#warn ?? console.warn)(message);
  }

  /** @internal Gives a function that makes the hooks that are pending now pending again. */
  checkpoint(): () => void {
    const saved = [new Set(this.#pending), new Set(this.#removed)] as const;
    return () => void ([this.#pending, this.#removed] = saved);
  }

  /** Takes over the pending hooks of the chain that this one is a copy of. */
  copyFrom(other: Hooks): void {
    // A host's own hooks work on the host's chain, whichever chain runs them.
    for (const hook of other.#pending) if (hook.address || !other.host) this.#pending.add(hook);
    this.#removed = new Set(other.#removed);
    this.#warn = other.host?.warn ?? other.#warn;
  }

  #runOne({ actor, address, target, change, optional }: Hook): void {
    const invoke = (): void => {
      if (!address) return void change(this.#config as never);
      const found = locate(this.#config, address) as Tappable | undefined;
      if (found?.canTap()) return void found.tap(change);
      if (
        optional ||
        address.some((_, index) => this.#removed.has(accessorOf(address.slice(0, index + 1))))
      )
        return;
      throw missingTarget(
        this.#config,
        address,
        `${actor?.name ?? 'The config'} called tapAtEnd() on`,
        ', or pass { optional: true }',
      );
    };
    if (this.host && actor) this.host.run({ actor, target }, invoke);
    else invoke();
  }
}
