import { definePreset, type Preset, type Translation } from '@neutrino-kit/core';
import { contains, escapeRegExp } from '@neutrino-kit/core/files';
import { relative, sep } from 'node:path';
import { makeRe } from 'picomatch';
import { pluginOf, webpackPlugin } from './chain';
import { IDS } from './ids';
import { guardOutput, outputOf, realPath } from './output-guard';

/** Options of `clean()`. */
export interface CleanOptions {
  /** The plugin's id. @default 'clean' */
  pluginId?: string;
  /** Files to keep: a RegExp or a function of the path within the output, or that path's start. @default none */
  keep?: RegExp | string | ((path: string) => boolean);
  /** Lists what would be removed, and removes nothing. @default false */
  dry?: boolean;
  /** Logs each removed file. @default options.debug */
  verbose?: boolean;
  /** Neutrino 9's way to keep files: `['**\/*', '!keep/**']`. An empty list cleans nothing. @default ['**\/*'] */
  cleanOnceBeforeBuildPatterns?: string[];
}

type Keep = NonNullable<CleanOptions['keep']>;

const anyOf = (patterns: readonly string[]): string =>
  patterns.map((glob) => makeRe(glob, { dot: true }).source).join('|');

function keptByPatterns(patterns: readonly string[]): RegExp[] {
  const spared = patterns
    .filter((glob) => glob.startsWith('!'))
    .flatMap((glob) => [glob.slice(1), `${glob.slice(1)}/**`]);
  const removed = patterns
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => [glob, `${glob}/**`]);
  return [
    ...(spared.length > 0 ? [new RegExp(anyOf(spared))] : []),
    // Where only some files may go, a folder that is kept would be skipped whole: that errs safe.
    new RegExp(removed.length > 0 ? `^(?!${anyOf(removed)})` : '^'),
  ];
}

function join(keeps: readonly Keep[]): Keep | undefined {
  if (keeps.length < 2) return keeps[0];
  const tests = keeps.map((keep) =>
    typeof keep === 'string' ? new RegExp(`^${escapeRegExp(keep)}`) : keep,
  );
  if (tests.every((test) => typeof test !== 'function' && !test.flags)) {
    return new RegExp(tests.map((test) => `(?:${(test as RegExp).source})`).join('|'));
  }
  return (path) =>
    tests.some((test) => (typeof test === 'function' ? test(path) : path.search(test) >= 0));
}

/** Turns the plugin into `output.clean`, sparing other targets' output. */
const translateClean: Translation = (config, { neutrino }) => {
  const output = realPath(outputOf(config, neutrino));
  const others = neutrino.targets
    .filter((target) => target !== neutrino && target.config.output.has('path'))
    .map((target) => ({ name: target.name, path: realPath(outputOf(target.config, target)) }))
    .filter(({ path }) => contains(output, path));

  for (const plugin of config.plugins
    .values()
    .filter((item) => pluginOf(item) === 'webpack#CleanPlugin')) {
    config.plugins.delete(plugin.name);
    const [{ keep, dry, verbose, cleanOnceBeforeBuildPatterns: patterns } = {}] = plugin.get(
      'args',
    ) as CleanOptions[];
    const sharer = others.find(({ path }) => path === output);
    if (sharer) {
      neutrino.warn(
        `Target "${neutrino.name}" does not clean ${output}, which "${sharer.name}" also writes to. Give each its own options.output.`,
      );
      continue;
    }
    const kept = join([
      ...(keep ? [keep] : []),
      ...(patterns ? keptByPatterns(patterns) : []),
      ...others.map(
        ({ path }) =>
          new RegExp(
            `^${relative(output, path)
              .split(sep)
              .map((part) => escapeRegExp(part))
              .join('[\\\\/]')}(?:[\\\\/]|$)`,
          ),
      ),
    ]);
    const options = { ...(kept && { keep: kept }), ...(dry && { dry }) };
    if (!config.output.has('clean')) config.output.set('clean', kept || dry ? options : true);
    if (verbose && typeof config.get('stats') !== 'string')
      config.merge({ stats: { loggingDebug: ['webpack.CleanPlugin'] } });
  }
};

/** Removes what an earlier build left in the output folder, once a build has succeeded. */
const clean: Preset<CleanOptions> = definePreset<CleanOptions, { pluginId: string }>({
  name: '@neutrino-kit/base/clean',
  repeatable: true,
  schema: {
    pluginId: 'string',
    keep: ['regexp', 'string', 'function'],
    dry: 'boolean',
    verbose: 'boolean',
    cleanOnceBeforeBuildPatterns: { items: 'string' },
  },
  defaults: { pluginId: IDS.cleanPlugin },
  setup({ pluginId, ...options }, neutrino) {
    neutrino.config
      .plugin(pluginId)
      .use(webpackPlugin('CleanPlugin'), [{ verbose: neutrino.options.debug, ...options }]);
    neutrino.translate('output-guard', 'check', guardOutput);
    neutrino.translate('clean', 'optimise', translateClean);
  },
});

export default clean;
