import { definePreset, type Preset, type Schema } from '@neutrino-kit/core';

/** Options of `startServer()`. */
export interface StartServerOptions {
  /** The plugin's id. @default 'start-server' */
  pluginId?: string;
  /** The main to run, or the name of its built file. @default the first main */
  name?: string;
  /** Arguments for Node itself. They replace the default. @default ['--inspect'] if options.debug, else [] */
  nodeArgs?: string[];
  /** Arguments for the app. @default [] */
  args?: string[];
  /** Milliseconds that the app has to end after SIGTERM, before it is killed. @default 3000 */
  killTimeout?: number;
}

/** The shapes of `StartServerOptions`. */
export const startServerSchema: Schema<StartServerOptions> = {
  pluginId: 'string',
  name: 'string',
  nodeArgs: { items: 'string' },
  args: { items: 'string' },
  killTimeout: 'number',
};

/** Runs the built app while the bundler watches, and keeps it up to date. */
const startServer: Preset<StartServerOptions> = definePreset<
  StartServerOptions,
  { pluginId: string; nodeArgs: string[] }
>({
  name: '@neutrino-kit/node/start-server',
  repeatable: true,
  schema: startServerSchema,
  defaults: ({ options }) => ({
    pluginId: 'start-server',
    nodeArgs: options.debug ? ['--inspect'] : [],
  }),
  setup({ pluginId, ...options }, { config }) {
    const preload = require.resolve('./runtime/preload');
    config
      .plugin(pluginId)
      .use(`${require.resolve('./runtime/start-server-plugin')}#StartServerPlugin`, [
        { ...options, preload },
      ]);
  },
});

export default startServer;
