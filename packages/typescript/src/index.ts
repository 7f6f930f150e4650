import { definePreset, type Handler, type Preset } from '@neutrino-kit/core';
import { contributeBabel } from './babel';
import { addDeclarations } from './declarations';
import { addExtensions } from './extensions';
import { moderniseTsconfig } from './legacy';
import { contributeTypescriptLint } from './lint-part';
import { schema, type OlderOptions, type Tsconfig, type TypescriptOptions } from './options';
import { tsconfigOf } from './tsconfig';
import { combineTsconfigs } from './tsconfig/combine';

export type { CompilerOptions, Tsconfig, TypescriptOptions } from './options';

/** Compiles and lints TypeScript, and generates tsconfig.json. */
const typescript: Preset<TypescriptOptions> = definePreset<TypescriptOptions & OlderOptions>({
  name: '@neutrino-kit/typescript',
  schema,
  setup(
    { tsconfig: given = {}, looseProperties, looseNullCheck, assetTypes = true, ...older },
    neutrino,
  ) {
    const notices: string[] = [];
    const tsconfig = moderniseTsconfig(given, older, notices);
    notices.forEach((notice) => neutrino.warn(notice));
    const { compilerOptions = {} } = tsconfig;

    addExtensions(neutrino);
    contributeBabel(neutrino, { compilerOptions, looseProperties, looseNullCheck });
    contributeTypescriptLint(neutrino);

    const adapter: Handler<Tsconfig> = () => tsconfigOf(neutrino, tsconfig, assetTypes);
    adapter.combine = (results) => combineTsconfigs(results);
    neutrino.register('tsconfig', adapter);
    if (compilerOptions.declaration === true) addDeclarations(neutrino, adapter);
  },
});

export default typescript;
