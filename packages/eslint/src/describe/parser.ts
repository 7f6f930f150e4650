import { babelItemName, IDS, type BabelOptions } from '@neutrino-kit/base';
import type { Neutrino } from '@neutrino-kit/core';
import { resolveFrom } from '@neutrino-kit/core/packages';
import type { Block } from '../runtime/flat';
import type { Expanded } from './expand';
import type { Locator } from './locate';

const PARSER = '@babel/eslint-parser';

// Babel packages for syntax that ESLint's own parser lacks.
const SYNTAX =
  /^@babel\/.+-(decorators|export-default-from|do-expressions|function-bind|pipeline-operator|partial-application|throw-expressions|flow|flow-strip-types)$/;

/** Picks Babel's parser where the project's syntax needs it or its config asks for it, else ESLint's own. */
export function chooseParser(blocks: Expanded[], neutrino: Neutrino, locator: Locator): Block[] {
  const { root } = neutrino.options;
  const babel = (neutrino.config.module.rules
    .get(IDS.compileRule)
    ?.uses.get(IDS.babelUse)
    ?.get('options') ?? {}) as BabelOptions;
  const [presets, plugins] = (['presets', 'plugins'] as const).map((list) =>
    (babel[list] ?? []).filter((item) => SYNTAX.test(babelItemName(item, list) ?? '')),
  );
  const needed = presets.length + plugins.length > 0;
  const path = needed ? locator.find(PARSER, [root]) : resolveFrom(root, PARSER);
  const babelOptions = {
    cwd: root,
    babelrc: false,
    configFile: false,
    presets,
    plugins,
    parserOpts: { plugins: ['jsx'] },
  };
  const withBabel = (block: Block): Block => ({
    ...block,
    parser: path,
    parserOptions: { requireConfigFile: false, babelOptions, ...block.parserOptions },
  });

  const chosen = blocks.map(({ shared, ...block }): Block => {
    const { ecmaVersion, ...parserOptions } = block.parserOptions ?? {};
    const { parser, ...rest } = block;
    // Configs written for Babel's parser name a year that their code does not keep to.
    const asked = parser === 'babel' || (!parser && !shared && typeof ecmaVersion === 'number');
    if (asked && path) return withBabel(block);
    if (parser === 'babel') return { ...rest, parserOptions };
    return shared && ecmaVersion ? { ...block, parserOptions } : block;
  });
  return needed ? [withBabel({}), ...chosen] : chosen;
}
