import { ConfigurationError } from '@neutrino-kit/core';
import { createServer } from 'node:net';

const ATTEMPTS = 100;

const tryPort = (port: number, host: string): Promise<NodeJS.ErrnoException | undefined> =>
  new Promise((resolve) => {
    const server = createServer().once('error', resolve);
    server.listen(port, host, () => server.close(() => resolve(undefined)));
  });

/** The first port from `first` upward that can be listened on. */
export async function freePort(first: number, host: string): Promise<number> {
  const last = Math.min(first + ATTEMPTS - 1, 65535);
  for (let port = first; port <= last; port += 1) {
    const error = await tryPort(port, host);
    if (!error) return port;
    // Windows answers EACCES for a port that the system has reserved.
    if (error.code === 'EADDRINUSE' || (error.code === 'EACCES' && port >= 1024)) continue;
    throw new ConfigurationError(
      `The dev server cannot listen on ${host}, port ${port} (${error.code}). Choose another --host or --port.`,
      { cause: error },
    );
  }
  throw new ConfigurationError(
    `Ports ${first} to ${last} are all in use. Choose another with --port.`,
  );
}
