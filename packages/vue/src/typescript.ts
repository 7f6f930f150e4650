import {
  allRules,
  babelItemName,
  babelItemOptions,
  findBabelItem,
  matchesCondition,
  usesOf,
  type BabelOptions,
} from '@neutrino-kit/base';
import type Config from '@neutrino-kit/chain';
import type { Neutrino, Translation } from '@neutrino-kit/core';
import { installCommand } from '@neutrino-kit/core/packages';
import { join } from 'node:path';

export const TYPES_ID = 'vue-types';

// Babel tells TypeScript by the file's name, which for a component's script still ends in .vue.
function readComponentsAsTypescript(config: Config): void {
  for (const use of usesOf(config, 'babel-loader')) {
    const babel = use.get('options') as BabelOptions | undefined;
    const preset = findBabelItem(babel, 'presets', '@babel/preset-typescript');
    if (!babel || !preset) continue;
    const isTSX = (babel.plugins ?? []).some((item) =>
      babelItemName(item, 'plugins')?.includes('jsx'),
    );
    const presets = [
      [[preset].flat()[0], { ...babelItemOptions(preset), allExtensions: true, isTSX }],
    ];
    use.options({
      ...babel,
      overrides: [{ test: /\.vue$/, presets }, ...((babel.overrides ?? []) as object[])],
    });
  }
}

function refuseTypescript(config: Config, { options }: Neutrino): void {
  const install = installCommand(options.root, ['@neutrino-kit/typescript']);
  const refusal = `<script lang="ts"> needs typescript() in the config's "use". Run: ${install}`;
  config.module.rules.get(TYPES_ID)?.uses.get(TYPES_ID)?.options({ refusal });
}

/** Compiles `<script lang="ts">`, or says what that needs. */
export const translateTypescript: Translation = (config, { neutrino }) => {
  const script = join(neutrino.options.source, 'App.vue.ts');
  const compiled = allRules(config).some(
    (rule) =>
      rule.name !== TYPES_ID && rule.has('test') && matchesCondition(rule.get('test'), script),
  );
  if (compiled) readComponentsAsTypescript(config);
  else refuseTypescript(config, neutrino);
};
