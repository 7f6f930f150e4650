import { babelItemName, babelItemOptions, IDS, type BabelOptions } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';

/** How the `compile` rule turns JSX into calls. */
export interface JsxSettings {
  runtime?: string;
  importSource?: string;
  pragma?: string;
  pragmaFrag?: string;
}

/** The options of the `compile` rule's use `babel`. */
export const babelOptionsOf = ({ config }: Neutrino): BabelOptions =>
  (config.module.rules.get(IDS.compileRule)?.uses.get(IDS.babelUse)?.get('options') ??
    {}) as BabelOptions;

/** The JSX transform's settings; `undefined` if there is none. A plugin runs before any preset. */
export function jsxOf(babel: BabelOptions): JsxSettings | undefined {
  const item =
    babel.plugins?.find((plugin) =>
      /^@babel\/plugin-transform-react-jsx(-development)?$/.test(
        babelItemName(plugin, 'plugins') ?? '',
      ),
    ) ??
    babel.presets?.find((preset) => babelItemName(preset, 'presets') === '@babel/preset-react');
  return item ? babelItemOptions(item) : undefined;
}
