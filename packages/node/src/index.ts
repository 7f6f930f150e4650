import base, {
  baseSchema,
  contributeLint,
  externalise,
  externalsShape,
  findBrowserslist,
  followValue,
  IDS,
  installSourceMapSupport,
  isModuleProject,
  pickBaseOptions,
  setOutputFormat,
  webpackPlugin,
  type BaseOptions,
  type ExternalsOptions,
} from '@neutrino-kit/base';
import { definePreset, type Neutrino, type Preset } from '@neutrino-kit/core';
import { relative, sep } from 'node:path';
import startServer, { startServerSchema, type StartServerOptions } from './start-server';

/** Options of `node()`. */
export interface NodeOptions extends BaseOptions {
  /** The output's module system. @default 'module' if package.json has that type, else 'commonjs' */
  format?: 'commonjs' | 'module';
  /** Whether an edit that the code accepts is applied to the running process. Any other edit restarts it. @default true */
  hot?: boolean;
  /** Which packages stay out of the bundle; `false` bundles them all. @default {} */
  externals?: ExternalsOptions | boolean;
  /** Options of `startServer()`, which runs the app in development; `false` only builds. @default {} */
  startServer?: StartServerOptions | false;
}

// A project that also has pages lists its browsers there, and they say nothing about Node.
function defaultTargets(neutrino: Neutrino): NodeOptions['targets'] {
  const queries = findBrowserslist(neutrino)
    ?.queries.flatMap((query) => query.split(','))
    .filter((query) => /\bnode\b/i.test(query));
  return queries?.length ? queries.map((query) => query.trim()) : { node: 'current' };
}

function addSourceMaps(neutrino: Neutrino): void {
  const { config, mode, options } = neutrino;
  config.devtool(mode === 'development' ? 'inline-source-map' : 'source-map');
  // Stack traces then name files that an editor can open.
  followValue(neutrino, config.output, 'devtoolModuleFilenameTemplate', () =>
    mode === 'development'
      ? '[absolute-resource-path]'
      : `${relative(options.output, options.root).replaceAll(sep, '/')}/[resource-path]`,
  );
  installSourceMapSupport(neutrino);
}

function addHotUpdates(neutrino: Neutrino): void {
  const { config } = neutrino;
  config.plugin(IDS.hotPlugin).use(webpackPlugin('HotModuleReplacementPlugin'));
  neutrino.tapAtEnd(() => {
    // First, so that the bundle still exports what the main does.
    for (const entry of config.entryPoints.values())
      entry.prepend(require.resolve('./runtime/hot-client'));
  });
}

/** Builds a Node.js application, and runs it in development. */
const node: Preset<NodeOptions> = definePreset<NodeOptions>({
  name: '@neutrino-kit/node',
  kind: 'build',
  schema: {
    ...baseSchema,
    format: { enum: ['commonjs', 'module'] },
    hot: 'boolean',
    externals: externalsShape,
    startServer: [{ keys: startServerSchema }, 'false'],
  },
  defaults: (neutrino) => ({
    format: isModuleProject(neutrino) ? 'module' : 'commonjs',
    hot: true,
    startServer: {},
  }),
  setup(options, neutrino) {
    const { config, mode } = neutrino;
    const isModule = options.format === 'module';
    neutrino.use(
      base({ ...pickBaseOptions(options), targets: options.targets ?? defaultTargets(neutrino) }),
    );

    config.target('node');
    config.output.libraryTarget(isModule ? 'module' : 'commonjs2');
    setOutputFormat(neutrino, isModule);
    // Rspack's default is empty, and Node would take a hot update's file for a package.
    if (isModule) config.output.publicPath('auto');
    for (const name of ['__filename', '__dirname'])
      config.node.set(name, isModule && 'node-module');
    externalise(neutrino, options, { published: false });
    addSourceMaps(neutrino);
    contributeLint(neutrino, { env: { node: true } });

    if (mode !== 'development') return;
    // The process goes on with the last build that succeeded.
    config.optimization.set('emitOnErrors', false);
    if (options.startServer) neutrino.use(startServer(options.startServer));
    if (options.hot) addHotUpdates(neutrino);
  },
});

export default node;
