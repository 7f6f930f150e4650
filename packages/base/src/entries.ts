import type { Neutrino } from '@neutrino-kit/core';
import { updateSet } from './follow';

/** One entry for each main, also for mains that are assigned later. */
export function followMains(neutrino: Neutrino): void {
  const { config } = neutrino;
  let ours = new Map<string, string>();
  neutrino.follow(() => {
    const next = new Map(
      Object.entries(neutrino.options.mains).map(([name, { entry }]) => [name, entry]),
    );
    for (const name of ours.keys()) if (!next.has(name)) config.entryPoints.delete(name);
    for (const [name, entry] of next) {
      const previous = ours.get(name);
      if (previous === undefined) config.entry(name).add(entry);
      else if (previous !== entry && config.entryPoints.has(name))
        updateSet(config.entry(name), [previous], [entry]);
    }
    ours = next;
  });
}
