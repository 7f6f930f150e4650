import type Config from '@neutrino-kit/chain';
import { byName } from './placement';
import type { Frame, Runner } from './runner';

interface Contribution {
  frame: Frame;
  ruleId: string;
  useId: string;
  change: (options: never) => unknown;
}

/** Presets' additions to one another's loader options, waiting for that loader. */
export class Contributions {
  #waiting: Contribution[] = [];
  readonly #config: Config;
  readonly #runner: Runner;

  constructor(config: Config, runner: Runner) {
    this.#config = config;
    this.#runner = runner;
  }

  add(ruleId: string, useId: string, change: Contribution['change']): void {
    this.#waiting.push({ frame: this.#runner.hookOwner(), ruleId, useId, change });
  }

  /** Runs those whose loader exists, in the order of their presets' names. */
  flush(): void {
    const useOf = ({ ruleId, useId }: Contribution) =>
      this.#config.module.rules.get(ruleId)?.uses.get(useId);
    const ready = this.#waiting.filter((waiting) => useOf(waiting)?.isDefined());
    this.#waiting = this.#waiting.filter((waiting) => !ready.includes(waiting));
    for (const contribution of ready.sort((a, b) => byName(a.frame.name, b.frame.name))) {
      this.#runner.resume(contribution.frame, 'hook', () => {
        useOf(contribution)?.tap(
          (options = {}) => (contribution.change(options as never) ?? options) as typeof options,
        );
      });
    }
  }
}
