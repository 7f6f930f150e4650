import type { Configuration } from 'webpack';
import type Neutrino from './Neutrino';
import type { Handler } from './Neutrino';
import { keepWebpackCode } from './startup/webpack-code';

/** The `webpack` adapter. */
export function webpack(neutrino: Neutrino): Configuration {
  keepWebpackCode();
  return neutrino.translated('webpack').toConfig();
}

/** The `inspect` adapter: prints the settled chain, with the accessor of each rule and plugin. */
export const inspect: Handler<void> = Object.assign(
  (neutrino: Neutrino) =>
    console.log(neutrino.config.toString({ configPrefix: 'neutrino.config', verbose: true })),
  { combine: () => undefined },
);
