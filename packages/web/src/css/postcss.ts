import type { Rule } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { readdirSync } from 'node:fs';
import { addBeforeCss, useOf } from './loaders';
import type { StyleOptions } from './options';

const CONFIG = /^(\.postcssrc(\.(json|ya?ml|[cm]?[jt]s))?|postcss\.config\.[cm]?[jt]s)$/;

function hasConfig({ options: { root, packageJson } }: Neutrino): boolean {
  try {
    return 'postcss' in (packageJson ?? {}) || readdirSync(root).some((file) => CONFIG.test(file));
  } catch {
    return false;
  }
}

/** Runs PostCSS where the project configures it, unless the user added its loader. */
export function addPostcss(rule: Rule, neutrino: Neutrino, options: StyleOptions['postcss']): void {
  if (!(options ?? hasConfig(neutrino))) return;
  for (const branch of rule.oneOfs.values()) {
    const css = useOf(branch, 'css-loader');
    if (!css || useOf(branch, 'postcss-loader')) continue;
    addBeforeCss(branch, 'postcss', require.resolve('postcss-loader'), { ...options }).after(
      css.name,
    );
  }
}
