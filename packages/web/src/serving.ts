import { IDS, pluginOf } from '@neutrino-kit/base';
import { deepMerge } from '@neutrino-kit/chain';
import type Config from '@neutrino-kit/chain';
import type { Neutrino, Translation } from '@neutrino-kit/core';
import { media } from '@neutrino-kit/core/extensions';
import { join } from 'node:path';
import type { DevServerOptions } from './dev-server';
import { pagePlugins } from './html/translate';

/** What the dev server does unless the user says otherwise. */
export const serverDefaults = (): DevServerOptions => ({
  host: '127.0.0.1',
  port: 5000,
  hot: true,
  historyApiFallback: true,
  client: { overlay: { errors: true, warnings: false } },
  devMiddleware: { stats: { all: false, errors: true, timings: true, warnings: true } },
});

// The servers set the variable as they load. Rspack's command loads the config before that.
const isServing = (): boolean =>
  Boolean(process.env.WEBPACK_SERVE) ||
  (/[\\/]rspack(\.js)?$/.test(process.argv[1] ?? '') &&
    ['serve', 'dev', 'server', 's'].includes(process.argv[2]));

/** Whether a public path depends on the page's own URL. */
export const isRelative = (publicPath: unknown): boolean =>
  typeof publicPath === 'string' && !/^(\/|[a-z][\w+.-]*:|auto$)/i.test(publicPath);

const unchanged = ({ parsedUrl }: { parsedUrl: { pathname: string } }): string =>
  parsedUrl.pathname;

// A route may hold a dot, so only what is evidently a file is left to be missing.
function fallbackOf(config: Config): object {
  const names = pagePlugins(config).map(({ options }) => options.filename ?? 'index.html');
  const page =
    names.includes('index.html') || typeof names[0] !== 'string' ? 'index.html' : names[0];
  const base = new URL(String(config.output.get('publicPath') ?? '/'), 'http://localhost').pathname;
  return {
    index: base.replace(/\/?$/, '/') + page,
    disableDotRule: true,
    rewrites: [
      {
        from: new RegExp(`\\.(?:[cm]?js|css|html|json|map|txt|wasm|xml|${media.join('|')})$`),
        to: unchanged,
      },
    ],
  };
}

/** Completes the server's options, and fits the build to a server that is running. */
export const translateServer: Translation = (config, { neutrino }) => {
  const { devServer, output, plugins } = config;
  if (devServer.isEmpty()) return;
  // Left to itself, the server would take the folder from the working directory.
  if (!devServer.has('static')) devServer.static(join(neutrino.options.root, 'public'));
  if (!isServing()) return;

  // The server adds this plugin itself, and warns if it finds it.
  const hot = pluginOf(plugins.get(IDS.hotPlugin)) === 'webpack#HotModuleReplacementPlugin';
  if (hot && devServer.get('hot')) plugins.delete(IDS.hotPlugin);
  // On loopback, compressing only delays each update.
  if (!devServer.has('compress') && devServer.get('host') === '127.0.0.1')
    devServer.compress(false);
  // A page at a deep link would look for its scripts beside that link.
  const publicPath = output.get('publicPath');
  if (isRelative(publicPath) || publicPath === 'auto') output.publicPath('/');
  if (devServer.get('historyApiFallback') === true && typeof publicPath !== 'function')
    devServer.historyApiFallback(fallbackOf(config));
};

/** Outside development the chain has no server, yet one that is started must stay on loopback. */
export function serveInAnyMode(neutrino: Neutrino, options: DevServerOptions): void {
  neutrino.translate('dev-server-defaults', 'check', ({ devServer }) => {
    if (!isServing()) return;
    const all = deepMerge(serverDefaults(), { ...options, hot: false });
    for (const [key, value] of Object.entries(all))
      if (!devServer.has(key)) devServer.merge({ [key]: value });
  });
  neutrino.translate('dev-server', 'optimise', translateServer);
}
