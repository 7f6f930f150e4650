import type Config from '@neutrino-kit/chain';
import type { Actor } from '@neutrino-kit/chain';
import { isPromise, messageOf } from '../describe';
import { ConfigurationError, MiddlewareError } from '../errors';
import { assertMiddleware, presetOf, uncalledFactory } from '../middleware';
import type Neutrino from '../Neutrino';
import { Placement } from './placement';
import { UsedPresets } from './presets';
import { ChainState, type ChainNode } from './state';
import { restoreUserChanges } from './user-wins';

/** How deep middleware may call `neutrino.use`. */
export const MAX_NESTING = 100;

/** One run of one middleware. Its hooks later run as the same frame. */
export interface Frame extends Actor {
  /** Where it stands in the config, such as `use[2]`. */
  place: string;
  /** The outermost preset that it runs in. */
  owner: string | undefined;
  parent: Frame | undefined;
  /** How many changes the user had made when it started. */
  changesBefore: number;
  source: unknown;
}

/** A piece of work that may change a chain. */
export interface Step {
  /** `options`: a preset follows changed options. `translation`: an adapter rewrites its copy. */
  kind: 'middleware' | 'hook' | 'options' | 'translation';
  /** The middleware's name, or the translation's. */
  name: string;
  /** Where the middleware stands in the config, such as `use[2]`. */
  place?: string;
  /** The outermost preset that the middleware runs in. */
  owner?: string;
  /** The function that was written for it. */
  source: unknown;
  config: Config;
  neutrino: Neutrino;
}

/** Called as each step starts. The function that it returns is called when the step ends. */
export type Observer = (step: Step) => (() => void) | undefined;

/** Runs middleware and hooks, and knows on whose behalf the chain is being changed. */
export class Runner {
  readonly presets: UsedPresets = new UsedPresets();
  readonly placement: Placement;
  /** Promises of middleware still running; `undefined` where nothing will await them. */
  pending: Promise<unknown>[] | undefined;

  readonly #stack: Frame[] = [];
  readonly #outside: Frame = {
    name: 'the config',
    place: 'the config',
    owner: undefined,
    parent: undefined,
    changesBefore: 0,
    source: undefined,
  };
  readonly #userChanges: [before: ChainState, after: ChainState][] = [];
  #beforeUser: ChainState | undefined;
  #presetHasHooks = false;
  readonly #neutrino: Neutrino;
  readonly #config: Config;
  readonly #observer: Observer | undefined;

  constructor(neutrino: Neutrino, config: Config, observer: Observer | undefined) {
    this.#neutrino = neutrino;
    this.#config = config;
    this.#observer = observer;
    this.placement = new Placement(config);
  }

  get current(): Frame {
    return this.#stack.at(-1) ?? this.#outside;
  }

  get idle(): boolean {
    return this.#stack.length === 0;
  }

  /** The frame that a hook registered now will run as. */
  hookOwner(): Frame {
    this.#presetHasHooks ||= this.current.preset === true;
    return this.current;
  }

  use(middleware: unknown, position?: string): Promise<void> | undefined {
    const parent = this.#stack.at(-1);
    const place = position ?? parent?.place ?? 'neutrino.use()';
    assertMiddleware(
      middleware,
      position ?? `The argument of neutrino.use() in ${this.current.name}`,
    );
    const info = presetOf(middleware);
    const name = info?.name ?? (parent?.preset ? parent.name : middleware.name || place);
    if (this.#stack.length >= MAX_NESTING) {
      throw new ConfigurationError(
        `${name} is nested more than ${MAX_NESTING} middleware deep. Remove the neutrino.use() call by which it uses itself.`,
      );
    }
    const owner = parent?.owner ?? info?.name;
    const leave = this.#enter('middleware', {
      name,
      place,
      owner,
      parent,
      preset: owner !== undefined,
      changesBefore: 0,
      source: info?.setup ?? middleware,
    });
    const frame = this.current;
    frame.changesBefore = this.#userChanges.length;

    let result: unknown;
    try {
      if (info) this.presets.add(info, frame);
      result = middleware(this.#neutrino);
    } catch (error) {
      leave();
      throw this.#named(error, frame, 'Middleware');
    }
    if (isPromise(result) && this.pending) {
      const done = Promise.resolve(result)
        .finally(leave)
        .then(
          () => undefined,
          (error: unknown) => Promise.reject(this.#named(error, frame, 'Middleware')),
        );
      // The loader reports the failure, once it has awaited the middleware around this one.
      done.catch(() => undefined);
      this.pending.push(done);
      return done;
    }
    leave();
    if (typeof result === 'function') throw uncalledFactory(this.#label(frame));
    this.refusePromise(
      result,
      `${this.#label(frame)} is asynchronous, and neutrino() cannot wait for it. Use await neutrino.load(), or the neutrino command.`,
    );
    return undefined;
  }

  /** Runs deferred work as the middleware that asked for it. */
  resume(frame: Frame, kind: 'hook' | 'options', work: () => void): void {
    const leave = this.#enter(kind, frame);
    try {
      const changes =
        kind === 'hook' && frame.preset ? this.#userChanges.slice(frame.changesBefore) : [];
      const before = changes.length > 0 ? this.#state() : undefined;
      work();
      for (const change of changes) restoreUserChanges([...change, before, this.#state()]);
    } catch (error) {
      throw this.#named(error, frame, 'A hook of');
    } finally {
      leave();
    }
  }

  refusePromise(result: unknown, message: string): void {
    if (!isPromise(result)) return;
    result.then(undefined, () => undefined);
    throw new ConfigurationError(message);
  }

  #enter(kind: Step['kind'], frame: Frame): () => void {
    this.#handOver(() => this.#stack.push(frame));
    const { name, place, owner, source } = frame;
    const ended = this.#observer?.({
      kind,
      name,
      place,
      owner,
      source,
      config: this.#config,
      neutrino: this.#neutrino,
    });
    return () => {
      ended?.();
      this.#handOver(() => this.#stack.splice(this.#stack.lastIndexOf(frame), 1));
    };
  }

  // The user's changes are recorded only while a preset's hook could still undo them.
  #handOver(change: () => unknown): void {
    this.placement.credit(this.current.owner);
    if (this.#beforeUser) this.#userChanges.push([this.#beforeUser, this.#state()]);
    change();
    const record = this.#presetHasHooks && !this.idle && !this.current.preset;
    this.#beforeUser = record ? this.#state() : undefined;
  }

  #state(): ChainState {
    return new ChainState(this.#config as unknown as ChainNode);
  }

  #label({ name, place }: Frame): string {
    return name === place ? name : `${name} (${place})`;
  }

  #named(error: unknown, frame: Frame, subject: string): Error {
    if (error instanceof ConfigurationError) return error;
    const { file } = this.#neutrino;
    const message = `${subject} ${this.#label(frame)}${file ? ` in ${file}` : ''} failed: ${messageOf(error)}`;
    return new MiddlewareError(frame.name, message, error);
  }
}
