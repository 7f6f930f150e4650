import type { NodePath } from '@babel/traverse';
import type { CallExpression } from '@babel/types';
import { OLDER_SETTINGS, type Place } from '@neutrino-kit/base';
import type { Path } from '../code/source';
import { moduleOf, valueAt } from '../code/syntax';
import type { Respeller } from './respell';

/** The preset that a call is the factory of, such as `web/dev-server`. */
export const presetOf = (call: NodePath<CallExpression>): string | undefined =>
  /^@neutrino-kit\/(.+)/.exec(moduleOf(call.get('callee') as Path) ?? '')?.[1];

function style(respeller: Respeller, options: Path | undefined): void {
  const { loaderOptions, extractPlugin } = OLDER_SETTINGS;
  respeller.object(loaderOptions['css-loader'], valueAt(options, 'css'));
  respeller.object(loaderOptions['style-loader'], valueAt(options, 'style'));
  respeller.object(loaderOptions['mini-css-extract-plugin'], valueAt(options, 'extract', 'loader'));
  respeller.object(extractPlugin, valueAt(options, 'extract', 'plugin'));
}

/** Respells the options in a call of a preset's factory. */
export function respellPreset(respeller: Respeller, call: NodePath<CallExpression>): void {
  const preset = presetOf(call) ?? '';
  const options = valueAt(call.get('arguments')[0] as Path | undefined);
  const { webpack, copy, jest, externals } = OLDER_SETTINGS;
  const devServer = webpack.within?.devServer as Place;

  if (preset === 'base/copy') respeller.object(copy, options);
  if (preset === 'jest') respeller.object(jest, options);
  if (preset === 'web/dev-server') respeller.object(devServer, options);
  if (preset === 'web/style-loader') style(respeller, options);
  if (/^(library|node|react\/components)$/.test(preset))
    respeller.object(externals, valueAt(options, 'externals'));
  if (/^(web|react|react\/components|preact|vue)$/.test(preset)) {
    respeller.object(devServer, valueAt(options, 'devServer'));
    style(respeller, valueAt(options, 'style'));
    for (const mode of [[], ['development'], ['production'], ['test']])
      respeller.value(webpack, 'devtool', valueAt(options, 'devtool', ...mode)?.node);
  }
}
