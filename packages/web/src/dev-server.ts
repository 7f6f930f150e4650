import { definePreset, type Preset } from '@neutrino-kit/core';
import { serverDefaults, translateServer } from './serving';

/** Options of `devServer()`. Any other key goes to webpack-dev-server. */
export interface DevServerOptions {
  /** Where to listen. Other machines can reach the server only if you change this. @default '127.0.0.1' */
  host?: string;
  /** The port. @default 5000 */
  port?: number | string;
  /** Hot updates. @default true */
  hot?: boolean | 'only';
  /** Answers unknown paths with the first page, for routers in the browser. @default true */
  historyApiFallback?: boolean | object;
  /** Files to serve beside the output. @default the folder `public` under the root */
  static?: unknown;
  [option: string]: unknown;
}

/** Configures the development server. */
const devServer: Preset<DevServerOptions> = definePreset<DevServerOptions>({
  name: '@neutrino-kit/web/dev-server',
  repeatable: true,
  open: true,
  schema: {
    host: 'string',
    port: ['number', 'string'],
    hot: ['boolean', { enum: ['only'] }],
    historyApiFallback: ['boolean', 'object'],
    static: 'any',
    proxy: ['array', 'object'],
  },
  defaults: () => serverDefaults(),
  setup(options, neutrino) {
    neutrino.config.devServer.merge(options);
    neutrino.translate('dev-server', 'optimise', translateServer);
  },
});

export default devServer;
