import type Config from '@neutrino-kit/chain';
import type { Neutrino, Observer, Step } from '@neutrino-kit/core';
import { isSame } from '../tree/compare';
import { describe } from '../tree/describe';
import { isKitFile } from '../tree/packages';
import type { Tree } from '../tree/tree';
import { valueAt } from './chain';
import { intercept } from './intercept';
import { callSite, type Site } from './site';

/** One change to the watched value. */
export interface Change {
  /** `undefined` for what is set before any middleware runs, such as the mode. */
  step: Step | undefined;
  site: Site | undefined;
  /** Whether a value was mutated after the chain handed it out at `site`. */
  inPlace: boolean;
  before: Tree | undefined;
  after: Tree | undefined;
}

interface Running {
  step: Step;
  /** The last line of this step that touched the chain. */
  site: Site | undefined;
}

export function treeAt(config: Config, keys: readonly string[]): Tree | undefined {
  const value = valueAt(config, keys);
  return value === undefined ? undefined : describe(value);
}

/** Watches the value at one path, by comparing it around every step and every call on the chain. */
export class Recorder {
  readonly #keys: readonly string[];
  readonly #running: Running[] = [];
  readonly #changes = new Map<Neutrino, Change[]>();
  #restore: (() => void) | undefined;
  #busy = false;

  constructor(keys: readonly string[]) {
    this.#keys = keys;
  }

  readonly observer: Observer = (step) => {
    this.#restore ??= intercept(step.neutrino, step.config, {
      access: (invoke) => this.#access(invoke),
      defer: (hook) => {
        const site = callSite(false);
        const enter = (): void => void Object.assign(this.#running.at(-1) ?? {}, site && { site });
        return function (...args) {
          enter();
          return hook.apply(this, args);
        };
      },
    });
    this.#compare(this.#running.at(-1), true, step);
    const running: Running = { step, site: undefined };
    this.#running.push(running);
    return () => {
      this.#compare(running, true);
      this.#running.splice(this.#running.indexOf(running), 1);
    };
  };

  changesOf(neutrino: Neutrino): Change[] {
    return this.#changes.get(neutrino) ?? [];
  }

  stop(): void {
    this.#restore?.();
  }

  #access(invoke: () => unknown): unknown {
    const running = this.#running.at(-1);
    if (!running || this.#busy) return invoke();
    this.#compare(running, true);
    running.site = callSite(running.step.kind === 'options') ?? running.site;
    this.#busy = true;
    try {
      return invoke();
    } finally {
      this.#busy = false;
      this.#compare(running, false);
    }
  }

  #compare(running: Running | undefined, inPlace: boolean, next?: Step): void {
    const { neutrino, config } = (running?.step ?? next) as Step;
    const changes = this.changesOf(neutrino);
    const last = changes.at(-1);
    const after = treeAt(config, this.#keys);
    if (isSame(last?.after, after)) return;
    const change: Change = {
      step: running?.step,
      site: running?.site,
      inPlace: inPlace && running !== undefined,
      before: last?.after,
      after,
    };
    // One line often makes several calls, and a preset's file reads best as one change.
    if (
      last &&
      last.step === change.step &&
      last.site?.file === change.site?.file &&
      (last.site?.line === change.site?.line || (last.site && isKitFile(last.site.file)))
    ) {
      changes.pop();
      Object.assign(change, { before: last.before, site: last.site });
    }
    this.#changes.set(neutrino, isSame(change.before, after) ? changes : [...changes, change]);
  }
}
