import { isPlainObject } from '@neutrino-kit/chain';
import { dropped, moved, put, type Place, type Row, type Settings } from '../rows';

interface Server {
  app: unknown;
  compiler: unknown;
}
type Hook = (app: unknown, server: Server, compiler: unknown) => void;
type Setup = (middlewares: unknown[], server: Server) => unknown[];

const LOG_LEVELS: Record<string, string> = {
  silent: 'none',
  warning: 'warn',
  debug: 'verbose',
  trace: 'verbose',
};

/** An option of each folder that `static` serves. */
const ofStatic = (key: string, name: string): Row => ({
  keys: [key],
  advice: `Write \`static.${name}\`.`,
  change(value: unknown, { static: folders }) {
    if (!folders) return {};
    const one = (folder: unknown): object => ({
      ...(typeof folder === 'string' ? { directory: folder } : (folder as object)),
      [name]: value,
    });
    return { static: Array.isArray(folders) ? folders.map(one) : one(folders) };
  },
});

function secure({ server }: Settings, options: object): Settings {
  const all = { ...(Object(server) as { options?: object }).options, ...options };
  return { server: Object.keys(all).length > 0 ? { type: 'https', options: all } : 'https' };
}

function proxyList(proxy: Settings): unknown[] {
  if ('target' in proxy) return [proxy];
  return Object.entries(proxy).map(([path, target]) => ({
    context: [path === '*' ? '**' : path.replace(/(?<=.)\/\*$/, '')],
    ...(typeof target === 'string' ? { target } : (target as object)),
  }));
}

/** webpack-dev-server 3. */
export const DEV_SERVER: Place = {
  label: 'devServer',
  rows: [
    moved('contentBase', 'static'),
    ofStatic('contentBasePublicPath', 'publicPath'),
    ofStatic('watchContentBase', 'watch'),
    ofStatic('staticOptions', 'staticOptions'),
    ofStatic('serveIndex', 'serveIndex'),
    {
      keys: ['watchOptions'],
      advice: 'Write `neutrino.config.watchOptions({ ... })`.',
      effect: (watchOptions: object, _, config) => config.merge({ watchOptions }),
    },
    {
      keys: ['proxy'],
      old: '`proxy` as an object',
      advice: "Write a list: `[{ context: ['/api'], target }]`.",
      when: isPlainObject,
      change: (proxy: Settings) => ({ proxy: proxyList(proxy) }),
    },
    {
      keys: ['https', 'http2'],
      advice: "Write `server: 'https'`, or `server: { type: 'https', options }`.",
      change: (value: object | boolean, settings) =>
        value ? secure(settings, value === true ? {} : value) : {},
    },
    {
      keys: ['key', 'cert', 'ca', 'pfx', 'pfxPassphrase'],
      advice: 'Move it into `server.options`.',
      change: (value: unknown, settings, key) =>
        settings.server ? secure(settings, { [key.replace('pfxP', 'p')]: value }) : {},
    },
    {
      keys: ['overlay'],
      advice: 'Write `client.overlay`.',
      // `true` now shows warnings too.
      change: (value: unknown, settings) =>
        put(settings, 'client.overlay', value === true ? { warnings: false } : value),
    },
    {
      keys: ['clientLogLevel'],
      advice: 'Write `client.logging`.',
      change: (level: string, settings) =>
        put(settings, 'client.logging', LOG_LEVELS[level] ?? level),
    },
    moved('progress', 'client.progress'),
    {
      keys: ['public'],
      advice: 'Write `client.webSocketURL`.',
      change(address: string, settings) {
        const { hostname, port } = new URL(address.includes('//') ? address : `auto://${address}`);
        return put(settings, 'client.webSocketURL', { hostname, port: Number(port) });
      },
    },
    moved('sockHost', 'client.webSocketURL.hostname'),
    moved('sockPort', 'client.webSocketURL.port'),
    {
      keys: ['sockPath'],
      advice: 'Write `webSocketServer.options.path`.',
      change: (path: string) => ({ webSocketServer: { type: 'ws', options: { path } } }),
    },
    ...['publicPath', 'stats', 'writeToDisk', 'index', 'serverSideRender', 'methods'].map((key) =>
      moved(key, `devMiddleware.${key}`),
    ),
    {
      keys: ['mimeTypes'],
      advice: 'Write `devMiddleware.mimeTypes: { extension: type }`.',
      change(value: Settings, settings) {
        const types = Object.entries((value.typeMap ?? value) as Record<string, string[]>);
        const pairs = types.flatMap(([type, extensions]) => extensions.map((e) => [e, type]));
        return put(settings, 'devMiddleware.mimeTypes', Object.fromEntries(pairs));
      },
    },
    {
      keys: ['noInfo', 'quiet'],
      advice: "Write `devMiddleware.stats: 'errors-warnings'`, or `'none'`.",
      change: (on: boolean, settings, key) =>
        on
          ? put(settings, 'devMiddleware.stats', key === 'quiet' ? 'none' : 'errors-warnings')
          : {},
    },
    {
      keys: ['hotOnly'],
      advice: "Write `hot: 'only'`.",
      change: (on: boolean) => (on ? { hot: 'only' } : {}),
    },
    {
      keys: ['disableHostCheck'],
      advice: "List the hosts in `allowedHosts`, or write `allowedHosts: 'all'`.",
      change: (on: boolean) => (on ? { allowedHosts: 'all' } : {}),
    },
    {
      keys: ['useLocalIp'],
      advice: "Write `host: 'local-ip'`.",
      // It only chose the address to open, so it never widens where the server listens.
      change: (on: boolean, { host }) => (on && host === '0.0.0.0' ? { host: 'local-ip' } : {}),
    },
    {
      keys: ['openPage'],
      advice: "Write `open: ['/page']`.",
      change: (pages: unknown, { open }) => (open ? { open: [pages].flat() } : {}),
    },
    moved('socket', 'ipc'),
    {
      keys: ['before', 'setup'],
      advice: 'Write `setupMiddlewares(middlewares, { app })`, and return `middlewares`.',
      change: (hook: Hook, settings) => ({
        setupMiddlewares(middlewares: unknown[], server: Server) {
          hook(server.app, server, server.compiler);
          return (settings.setupMiddlewares as Setup)?.(middlewares, server) ?? middlewares;
        },
      }),
    },
    {
      keys: ['after'],
      advice: 'Write `setupMiddlewares`, and push onto its list.',
      change: (hook: Hook, settings) => ({
        onListening(server: Server) {
          hook(server.app, server, server.compiler);
          (settings.onListening as (server: Server) => void)?.(server);
        },
      }),
    },
    dropped(
      ...['inline', 'lazy', 'filename', 'info', 'color', 'stdin', 'log', 'logLevel', 'logTime'],
      ...['reporter', 'injectClient', 'injectHot', 'transportMode'],
    ),
  ],
};
