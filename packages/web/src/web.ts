import base, {
  contributeLint,
  findBrowserslist,
  IDS,
  pickBaseOptions,
  webpackPlugin,
  type Targets,
} from '@neutrino-kit/base';
import { definePreset, type Neutrino, type Preset } from '@neutrino-kit/core';
import devServer, { type DevServerOptions } from './dev-server';
import fontLoader from './font-loader';
import htmlLoader from './html-loader';
import { followPages } from './html/pages';
import imageLoader from './image-loader';
import { webSchema, type WebOptions } from './options';
import { setOutput } from './output';
import { serveInAnyMode } from './serving';
import styleLoader from './style-loader';
import styleMinify from './style-minify';
import { translateUnlistedEnv } from './unlisted-env';

const BROWSERS = ['Chrome', 'Firefox', 'Edge', 'Opera', 'Safari', 'iOS'].map(
  (browser) => `last 2 ${browser} versions`,
);

function targetsOf({ targets }: WebOptions, neutrino: Neutrino): Targets | false {
  if (targets === false || (targets && Object.keys(targets).length > 0)) return targets;
  return findBrowserslist(neutrino) ? false : { browsers: [...BROWSERS] };
}

/** `true` stands for a part's defaults. */
const optionsOf = <T extends object>(part: T | boolean): T | undefined =>
  typeof part === 'object' ? part : undefined;

export const web: Preset<WebOptions> = definePreset<WebOptions>({
  name: '@neutrino-kit/web',
  kind: 'build',
  schema: webSchema,
  setup(options, neutrino) {
    const { config, mode } = neutrino;
    const { hot = true, html = true, style = true, font = true, image = true, minify } = options;
    const server = { hot, ...optionsOf<DevServerOptions>(options.devServer ?? true) };

    neutrino.use(htmlLoader());
    neutrino.use(base({ ...pickBaseOptions(options), targets: targetsOf(options, neutrino) }));
    setOutput(neutrino, options);
    if (html) followPages(neutrino, optionsOf(html) ?? {});
    if (style) neutrino.use(styleLoader(optionsOf(style)));
    if (font) neutrino.use(fontLoader(optionsOf(font)));
    if (image) neutrino.use(imageLoader(optionsOf(image)));
    if (typeof minify === 'boolean' ? minify : mode === 'production') neutrino.use(styleMinify());

    if (mode === 'development') {
      neutrino.use(devServer(server));
      if (hot) config.plugin(IDS.hotPlugin).use(webpackPlugin('HotModuleReplacementPlugin'));
    } else serveInAnyMode(neutrino, server);

    neutrino.translate('unlisted-env', 'optimise', (...args) => translateUnlistedEnv(...args));
    contributeLint(neutrino, { env: { browser: true, commonjs: true } });
  },
});
