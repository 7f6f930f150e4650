import { newRule } from '@neutrino-kit/base';
import { deepClone } from '@neutrino-kit/chain';
import { definePreset, type Preset } from '@neutrino-kit/core';
import { styleSchema, type StyleOptions } from './css/options';
import { translateStyles } from './css/translate';
import { assetName } from './output';

export type { StyleLoaderItem, StyleOptions } from './css/options';

const name = '@neutrino-kit/web/style-loader';

/** Lets code import stylesheets and CSS modules. */
const styleLoader: Preset<StyleOptions> = definePreset<
  StyleOptions,
  Required<Pick<StyleOptions, 'ruleId' | 'test' | 'modules' | 'modulesTest' | 'loaders'>>
>({
  name,
  repeatable: true,
  schema: styleSchema,
  defaults: {
    ruleId: 'style',
    test: /\.css$/,
    modules: true,
    modulesTest: /\.module\.css$/,
    loaders: [],
  },
  setup(options, neutrino) {
    const { config, mode } = neutrino;
    const { ruleId, test, modules, modulesTest, css, style = {}, loaders, extract = {} } = options;
    const extraction = typeof extract === 'object' ? extract : { enabled: extract };
    const extracts = extraction.enabled ?? mode === 'production';
    const rule = newRule(neutrino, name, ruleId);

    const addBranch = (id: string, files: typeof test, own: object): void => {
      const branch = rule.oneOf(id).test(files);
      const add = (useId: string, loader: string, given?: object): void => {
        const use = branch.use(useId).loader(loader);
        if (given) use.options(deepClone(given));
      };
      if (extracts) {
        add('extract', require.resolve('mini-css-extract-plugin/dist/loader'), {
          esModule: true,
          ...extraction.loader,
        });
      } else add('style', require.resolve('style-loader'), style);
      add('css', require.resolve('css-loader'), { importLoaders: loaders.length, ...css, ...own });
      loaders.forEach((item, index) => {
        const use = typeof item === 'string' ? { loader: item } : item;
        add(use.useId ?? `css-${index + 2}`, use.loader, use.options);
      });
    };
    // `css.modules` may hold settings, which a plain `true` must not wipe out.
    if (modules)
      addBranch('modules', modulesTest, { modules: (modules === true && css?.modules) || modules });
    addBranch('normal', test, {});

    if (extracts) {
      config
        .plugin('extract')
        .use(require.resolve('mini-css-extract-plugin'), [
          { filename: assetName(mode, 'css'), ...extraction.plugin },
        ]);
    }
    neutrino.translate(`styles of rule ${ruleId}`, 'optimise', (copy, context) =>
      translateStyles(copy, context, options),
    );
  },
});

export default styleLoader;
