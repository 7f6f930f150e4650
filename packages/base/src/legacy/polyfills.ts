import type Config from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import { packageDir, requirePackages, resolveFrom } from '@neutrino-kit/core/packages';
import { webpackPlugin } from '../chain';

/** The packages that webpack 4 put in the place of Node's modules, where the name differs. */
const POLYFILLS: Readonly<Record<string, string>> = {
  constants: 'constants-browserify',
  crypto: 'crypto-browserify',
  domain: 'domain-browser',
  http: 'stream-http',
  https: 'https-browserify',
  os: 'os-browserify',
  path: 'path-browserify',
  querystring: 'querystring-es3',
  stream: 'stream-browserify',
  timers: 'timers-browserify',
  tty: 'tty-browserify',
  vm: 'vm-browserify',
  zlib: 'browserify-zlib',
};

const runsOnNode = (config: Config): boolean => /node|electron/.test(String(config.get('target')));

/** Gives browser code the global `Buffer` or `process`. */
export function provideGlobal(name: string, config: Config, { options }: Neutrino): void {
  if (runsOnNode(config)) return;
  // The slash asks for the package, and not for Node's own module.
  const request = name === 'Buffer' ? 'buffer/' : 'process/browser';
  const file = resolveFrom(options.root, request) ?? require.resolve(request);
  config
    .plugin(`provide-${name}`)
    .use(webpackPlugin('ProvidePlugin'), [{ [name]: name === 'Buffer' ? [file, name] : file }]);
}

/** Gives browser code one of Node's modules, from a package that the project installs. */
export function provideModule(name: string, config: Config, { options }: Neutrino): void {
  if (runsOnNode(config)) return;
  const polyfill = POLYFILLS[name] ?? name;
  requirePackages(options.root, `node.${name}: true`, [polyfill]);
  config.resolve.fallback.set(name, packageDir(options.root, polyfill) as string);
}
