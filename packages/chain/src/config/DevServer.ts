// eslint-disable-next-line @typescript-eslint/ban-ts-comment
// @ts-ignore An optional peer. Without it, the setters take any value.
import type { Configuration } from 'webpack-dev-server';
import type { Setters } from '../BaseMap';
import { ChainedSet } from '../ChainedSet';
import type { Path } from '../errors';
import type { Config } from './Config';
import { callable, lay, Section, type Callable } from './Section';

const CURRENT = [
  'app',
  'bonjour',
  'client',
  'compress',
  'devMiddleware',
  'headers',
  'historyApiFallback',
  'host',
  'hot',
  'ipc',
  'liveReload',
  'onListening',
  'open',
  'port',
  'proxy',
  'server',
  'setupExitSignals',
  'setupMiddlewares',
  'static',
  'watchFiles',
  'webSocketServer',
] as const;

type Current = {
  [Key in (typeof CURRENT)[number]]: Key extends keyof Configuration ? Configuration[Key] : unknown;
};

/** The keys of webpack-dev-server 3, for which webpack-chain has methods. */
const VERSION_3 = [
  'after',
  'before',
  'clientLogLevel',
  'color',
  'contentBase',
  'disableHostCheck',
  'filename',
  'hotOnly',
  'http2',
  'https',
  'index',
  'info',
  'inline',
  'lazy',
  'mimeTypes',
  'noInfo',
  'openPage',
  'overlay',
  'pfx',
  'pfxPassphrase',
  'progress',
  'public',
  'publicPath',
  'quiet',
  'setup',
  'socket',
  'sockHost',
  'sockPath',
  'sockPort',
  'staticOptions',
  'stats',
  'stdin',
  'useLocalIp',
  'watchContentBase',
  'watchOptions',
  'writeToDisk',
] as const;

export interface DevServer
  extends Setters<Current>, Setters<Record<(typeof VERSION_3)[number], unknown>> {}

const isKeyword = (hosts: unknown): boolean => hosts === 'all' || hosts === 'auto';

/** `devServer`. */
export class DevServer extends Section<Config, Configuration> {
  /** A set of hosts; `allowedHosts('all')` replaces it. */
  readonly allowedHosts: Callable<ChainedSet<DevServer, string>, Configuration['allowedHosts']> =
    callable(new ChainedSet<DevServer, string>(this), 'allowedHosts');

  protected override absorbKey(key: string, value: unknown, path: Path): void {
    const isOneHost = key === 'allowedHosts' && typeof value === 'string' && !isKeyword(value);
    super.absorbKey(key, isOneHost ? [value] : value, path);
  }
}

lay(DevServer, {
  setters: [...CURRENT, ...VERSION_3],
  parts: { allowedHosts: 'allowedHosts' },
  whole: { allowedHosts: isKeyword },
  dropsEmpty: ['allowedHosts'],
});
