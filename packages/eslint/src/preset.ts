import { contributeLint, followSet, followValue, IDS, newRule } from '@neutrino-kit/base';
import { deepClone, deepMerge } from '@neutrino-kit/chain';
import { definePreset, type Handler, type Neutrino, type Preset } from '@neutrino-kit/core';
import { translateLint } from './build';
import { describe } from './describe';
import { toEslintrc } from './eslintrc';
import { schema, withKeyCheck, type EslintOptions, type LintOptions } from './options';
import { toFlatConfig } from './runtime/flat';
import { DEFAULTS, STATE_KEY, type State } from './state';

const name = '@neutrino-kit/eslint';

function adapter(render: (targets: Neutrino[]) => unknown): Handler {
  const handler: Handler = (neutrino) => render([neutrino]);
  handler.combine = (results) => render(results.map(({ neutrino }) => neutrino));
  return handler;
}

function useOptions(given: LintOptions, { mode }: Neutrino): LintOptions {
  const development = mode === 'development';
  return {
    cache: true,
    emitWarning: development,
    failOnError: !development && !given.emitWarning,
    formatter: 'stylish',
    useEslintrc: false,
    ...given,
    baseConfig: given.useEslintrc
      ? {}
      : deepMerge(DEFAULTS, given.baseConfig ?? {}, { arrays: 'replace' }),
  };
}

export const eslint: Preset<EslintOptions> = withKeyCheck(
  name,
  definePreset<EslintOptions>({
    name,
    schema,
    // A second lint preset is refused by its rule, with a DuplicateRuleError.
    repeatable: true,
    setup({ build = true, prettier, test, include, exclude = [], eslint: given = {} }, neutrino) {
      const rule = newRule(neutrino, name, IDS.lintRule);
      rule.enforce('pre');
      followValue(neutrino, rule, 'test', () => test ?? neutrino.regexFromExtensions());
      followSet(
        neutrino,
        rule.include,
        () => [include ?? [neutrino.options.source, neutrino.options.tests]].flat() as string[],
      );
      rule.exclude.merge([exclude].flat() as string[]);
      const use = rule
        .use(IDS.eslintUse)
        .loader(require.resolve('./runtime/loader'))
        .options({ ...useOptions(given, neutrino) });
      neutrino.follow(followCwd(neutrino, use, given));

      const state: State = {
        rule,
        use,
        given: deepClone(given.baseConfig ?? {}),
        prettier: prettier === true,
      };
      neutrino.shared.set(STATE_KEY, state);
      neutrino.translate('lint', 'optimise', (config) => translateLint(config, neutrino, build));
      neutrino.register(
        'eslint',
        adapter((targets) => toFlatConfig(describe(targets))),
      );
      neutrino.register(
        'eslintrc',
        adapter((targets) => toEslintrc(targets)),
      );
    },
  }),
);

function followCwd(neutrino: Neutrino, use: State['use'], given: LintOptions): () => void {
  let ours: string | undefined;
  return () => {
    const options = use.get('options') as LintOptions;
    if (given.cwd || options.cwd !== ours) return;
    ours = neutrino.options.root;
    use.options({ ...options, cwd: ours });
  };
}

/** A preset that is `eslint()` with the rule set of a module in styles/. */
export function defineStyle(style: string): Preset<EslintOptions> {
  const styleName = `${name}/${style}`;
  return withKeyCheck(
    styleName,
    definePreset<EslintOptions>({
      name: styleName,
      schema,
      setup(options, neutrino) {
        neutrino.use(eslint(options));
        contributeLint(neutrino, { extends: [require.resolve(`./styles/${style}`)] });
      },
    }),
  );
}
