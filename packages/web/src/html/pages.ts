import { deepMerge } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { isDeepStrictEqual } from 'node:util';
import htmlTemplate, { type HtmlOptions } from '../html-template';

/** A page for each main, also for mains that are assigned later. */
export function followPages(neutrino: Neutrino, html: HtmlOptions): void {
  const { plugins } = neutrino.config;
  let ours = new Map<string, HtmlOptions>();

  neutrino.follow(() => {
    const next = new Map(
      Object.entries(neutrino.options.mains).map(([main, { entry: _, ...own }]) => {
        const defaults = { pluginId: `html-${main}`, filename: `${main}.html`, chunks: [main] };
        const page: HtmlOptions = deepMerge(deepMerge(defaults, html), own);
        return [page.pluginId as string, page];
      }),
    );
    const previous = ours;
    ours = next;
    for (const id of previous.keys()) if (!next.has(id)) plugins.delete(id);
    for (const [id, page] of next) {
      const before = previous.get(id);
      if (!before) neutrino.use(htmlTemplate(page));
      else if (plugins.has(id)) {
        // Only what changed, so that taps on the plugin stay.
        const changed = Object.keys({ ...before, ...page })
          .filter((key) => !isDeepStrictEqual(before[key], page[key]))
          .map((key) => [key, page[key]]);
        if (changed.length > 0)
          plugins.get(id)?.tap(([options]) => [{ ...options, ...Object.fromEntries(changed) }]);
      }
    }
  });
}
