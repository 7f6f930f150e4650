import {
  externalise,
  externalsShape,
  findBrowserslist,
  installSourceMapSupport,
  loadAnywhere,
  setOutputFormat,
  type ExternalsOptions,
} from '@neutrino-kit/base';
import { deepMerge } from '@neutrino-kit/chain';
import { definePreset, type Preset } from '@neutrino-kit/core';
import { webSchema } from '@neutrino-kit/web';
import { followComponents } from './component-mains';
import { react, type ReactOptions } from './react';

/** Options of `reactComponents()`. */
export interface ReactComponentsOptions extends ReactOptions {
  /** The folder of components, relative to the source. @default 'components' */
  components?: string;
  /** Which packages stay out of the bundles; `false` bundles them all. @default {} */
  externals?: ExternalsOptions | boolean;
}

const PREVIEW: ReactOptions = { html: { title: 'React Preview' } };

const PUBLISHED: ReactOptions = {
  html: false,
  devtool: { production: 'source-map' },
  style: { extract: { plugin: { filename: '[name].css' } } },
};

/** Builds each React component as a UMD library. In development it serves the mains as a preview. */
const reactComponents: Preset<ReactComponentsOptions> = definePreset<ReactComponentsOptions>({
  name: '@neutrino-kit/react/components',
  kind: 'build',
  schema: { ...webSchema, components: 'string', externals: externalsShape },
  setup({ components = 'components', externals, ...options }, neutrino) {
    const { config, mode } = neutrino;
    const targets =
      options.targets ?? (findBrowserslist(neutrino) ? false : { browsers: ['ie 9'] });
    const over = (defaults: ReactOptions): ReactOptions =>
      deepMerge(defaults, { ...options, targets });
    if (mode === 'development') return neutrino.use(react(over(PREVIEW)));

    followComponents(neutrino, components);
    neutrino.use(react(over(PUBLISHED)));
    config.output.library('[name]').libraryTarget('umd').umdNamedDefine(true);
    setOutputFormat(neutrino, false);
    loadAnywhere(neutrino);
    config.optimization.splitChunks(false).runtimeChunk(false);
    // Tests in a browser have nowhere else to get the dependencies from.
    if (mode !== 'test') externalise(neutrino, { ...options, externals }, { published: true });
    installSourceMapSupport(neutrino);
  },
});

export default reactComponents;
