import type Config from '@neutrino-kit/chain';
import type { Translation } from '@neutrino-kit/core';
import { settleLoaders } from './loaders';
import { canBeNative, makeNative } from './native';
import type { StyleOptions } from './options';
import { addPostcss } from './postcss';
import { addPreprocessors } from './preprocessors';

/** Adds the preprocessors to a style rule, and decides between native CSS and loaders. */
export function translateStyles(
  config: Config,
  { neutrino, bundler }: Parameters<Translation>[1],
  options: StyleOptions & { ruleId: string },
): void {
  const rule = config.module.rules.get(options.ruleId);
  if (!rule) return;
  const native = canBeNative(config, rule, neutrino, options);
  addPostcss(rule, neutrino, options.postcss);
  addPreprocessors(config, rule, neutrino, options);
  // `new URL('./a.css', import.meta.url)` and a template's <link> want the file itself.
  if (!rule.has('dependency')) rule.dependency({ not: ['url'] });
  if (native) makeNative(config, rule, bundler);
  else settleLoaders(config, rule);
}
