import { contributeLint, followValue, IDS, newRule, webpackPlugin } from '@neutrino-kit/base';
import { definePreset, type Preset } from '@neutrino-kit/core';
import web, { webSchema, type WebOptions } from '@neutrino-kit/web';
import { addStyleBranches } from './styles';
import { translateTypescript, TYPES_ID } from './typescript';
import { refuseVue2, requireVue } from './version';

/** Options of `vue()`. */
export interface VueOptions extends WebOptions {
  /** vue-loader's options, such as `compilerOptions` and `transformAssetUrls`. @default {} */
  loader?: Record<string, unknown>;
  /** Whether Vue's Options API is bundled. `false` makes an app that uses only `setup` smaller. @default true */
  optionsApi?: boolean;
}

const name = '@neutrino-kit/vue';
const ID = 'vue';

/** Builds a Vue 3 application from single-file components. */
const vue: Preset<VueOptions> = definePreset<VueOptions>({
  name,
  kind: 'build',
  schema: { ...webSchema, loader: 'object', optionsApi: 'boolean' },
  setup({ loader, optionsApi = true, ...options }, neutrino) {
    const { config } = neutrino;
    refuseVue2(neutrino);
    neutrino.addSupportedExtensionsBefore('js', 'vue');
    neutrino.use(web(options));

    // A component's script reaches the compile rule as App.vue.js or App.vue.ts.
    followValue(neutrino, config.module.rule(IDS.compileRule), 'test', () =>
      neutrino.regexFromExtensions(
        neutrino.options.extensions.filter((extension) => extension !== 'vue'),
      ),
    );
    // This fork of vue-loader runs under both bundlers.
    const path = require.resolve('rspack-vue-loader');
    // Its plugin takes the first rule for App.vue or App.vue.html to be this one.
    newRule(neutrino, name, ID)
      .first()
      .test(/\.vue$/)
      .use(ID)
      .loader(path)
      .options({ experimentalInlineMatchResource: true, ...loader });
    newRule(neutrino, name, TYPES_ID)
      .test(/\.vue\.tsx?$/)
      .use(TYPES_ID)
      .loader(require.resolve('./runtime/types-loader'));
    config.plugin(ID).use(`${path}#VueLoaderPlugin`);
    config.plugin('vue-flags').use(webpackPlugin('DefinePlugin'), [
      {
        __VUE_OPTIONS_API__: optionsApi,
        __VUE_PROD_DEVTOOLS__: false,
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
      },
    ]);
    addStyleBranches(neutrino, options);
    // A template is Vue's to compile, also with lang="html".
    config.module.rule('html').resourceQuery({ not: [/^\?vue&/] });

    neutrino.translate('vue-installed', 'check', (...args) => requireVue(...args));
    neutrino.translate('vue-typescript', 'optimise', (...args) => translateTypescript(...args));
    contributeLint(neutrino, { extends: ['plugin:vue/base'], plugins: ['vue'] });
  },
});

export default vue;
