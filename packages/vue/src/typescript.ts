import {
  babelItemName,
  babelItemOptions,
  findBabelItem,
  usesOf,
  type BabelOptions,
} from '@neutrino-kit/base';
import type { Translation } from '@neutrino-kit/core';

/** Babel tells TypeScript by the file's name, which for a component's script still ends in .vue. */
export const translateTypescript: Translation = (config) => {
  for (const use of usesOf(config, 'babel-loader')) {
    const babel = use.get('options') as BabelOptions | undefined;
    const preset = findBabelItem(babel, 'presets', '@babel/preset-typescript');
    if (!babel || !preset) continue;
    const isTSX = (babel.plugins ?? []).some((item) =>
      babelItemName(item, 'plugins')?.includes('jsx'),
    );
    const presets = [
      [[preset].flat()[0], { ...babelItemOptions(preset), allExtensions: true, isTSX }],
    ];
    use.options({
      ...babel,
      overrides: [{ test: /\.vue$/, presets }, ...((babel.overrides ?? []) as object[])],
    });
  }
};
