import { Configurator, setup, toMiddleware } from '@neutrino-kit/builders';
import { makeConfig } from '@neutrino-kit/builders/parts';
import type { Middleware } from '@neutrino-kit/core';
import { DefinePlugin, type Configuration, type RuleSetRule } from 'webpack';
import { is } from './common';

const { concatMerge } = Configurator.helpers;
const config = new Configurator()
  .merge((current) => ({ ...current, mode: 'none' }))
  .loader('css', { test: /a/, loaders: ['style', 'css'], queries: { css: {} } }, (loader) => loader)
  .plugin('define', DefinePlugin, [{}])
  .plugin('define', null, (parameters) => parameters.slice(1));
is<Configuration>()(config.resolve());

const loader = Configurator.loader({ loader: 'a' })
  .merge('query', {}, concatMerge)
  .merge((current) => ({ loader: current.loader }), concatMerge(true))
  .set('test', (current) => current.include);
is<RuleSetRule[]>()(Configurator.resolveAll([loader]));
Configurator.plugin({ plugin: DefinePlugin }).merge(0, {}).set({ 1: 'a' });

// @ts-expect-error: not one of webpack's modes
config.merge({ mode: 'fast' });
// @ts-expect-error: a key is a string
config.loader(1, {});
// @ts-expect-error: a class, not an instance
config.plugin('define', new DefinePlugin({}));
// @ts-expect-error: parameters are an array
config.plugin('define', null, {});

export const use: Middleware[] = [
  toMiddleware(config),
  toMiddleware(setup().set('name', 'a')),
  toMiddleware(makeConfig({})),
  toMiddleware({ mode: 'none' }, { name: 'old config' }),
  toMiddleware((_env, { mode }) => ({ mode })),
];
// @ts-expect-error: not a config
toMiddleware('webpack.config.js');
