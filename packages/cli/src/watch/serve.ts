import type { AddressInfo, Server as NetServer } from 'node:net';
import type { Compiler, Stats } from 'webpack';
import type { Job } from '../bundler/bundlers';
import { requireTool } from '../require-tool';
import { label, print } from '../terminal/output';
import { freePort } from './port';
import type { Session } from './session';

/** The flags that override the config's `devServer`. */
export interface ServeOptions {
  port?: number;
  host?: string;
  open?: boolean;
}

interface ServerConfig extends Omit<ServeOptions, 'port'> {
  port?: number | string;
  ipc?: unknown;
  devMiddleware?: object;
  setupExitSignals?: boolean;
}

interface Server {
  options: { server: { type: unknown } };
  server: NetServer;
  start(): Promise<void>;
  stop(): Promise<void>;
}

interface ServerClass {
  new (config: ServerConfig, compiler: Compiler): Server;
  getHostname(host: string): Promise<string>;
}

const DEFAULT_PORT = 5000;

function urlOf({ server, options }: Server, host: string, publicPath: unknown): string {
  const address = server.address() as AddressInfo | string;
  if (typeof address === 'string') return address;
  const protocol = ['https', 'http2', 'spdy'].includes(options.server.type as string)
    ? 'https'
    : 'http';
  const name = ['0.0.0.0', '::'].includes(host)
    ? 'localhost'
    : host.includes(':')
      ? `[${host}]`
      : host;
  const path = typeof publicPath === 'string' && /^\/(?!\/)/.test(publicPath) ? publicPath : '/';
  return `${protocol}://${name}:${address.port}${path}`;
}

/** Starts the bundler's dev server on the first free port, and gives its URL. */
export async function serve(
  { neutrino, bundler, config }: Job,
  compiler: Compiler,
  flags: ServeOptions,
  { onStop, report }: Pick<Session, 'onStop'> & { report(stats: Stats): Promise<void> },
): Promise<string> {
  const tool = requireTool<ServerClass & { RspackDevServer?: ServerClass }>(
    neutrino.options.root,
    'neutrino dev',
    bundler.server,
    bundler.majors.server,
  );
  const DevServer = tool.RspackDevServer ?? tool;
  const given = (config as { devServer?: ServerConfig }).devServer ?? {};
  const host = await DevServer.getHostname(flags.host ?? given.host ?? 'localhost');
  const wanted = Number(flags.port ?? given.port ?? DEFAULT_PORT);
  // With 0 the system picks the port; with 'auto', the server does.
  const port = wanted > 0 && !given.ipc ? await freePort(wanted, host) : (flags.port ?? given.port);
  if (wanted > 0 && typeof port === 'number' && port !== wanted)
    print(`${label(neutrino.name)}Port ${wanted} is in use, so ${port} is taken.`);

  const server = new DevServer(
    {
      ...given,
      ...(!given.ipc && { host, port }),
      // `--open` alone keeps the page and the browser that the config names.
      open: flags.open === false ? false : given.open || flags.open === true,
      devMiddleware: { ...given.devMiddleware, stats: 'none' },
      setupExitSignals: false,
    },
    compiler,
  );
  onStop(() => server.stop());
  compiler.hooks.done.tapPromise({ name: 'neutrino', stage: 100 }, report);
  await server.start();
  return urlOf(server, host, config.output?.publicPath);
}
