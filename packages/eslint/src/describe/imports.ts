import { aliasesOf } from '@neutrino-kit/base';
import { isPlainObject } from '@neutrino-kit/chain';
import type { Neutrino } from '@neutrino-kit/core';
import type { Block } from '../runtime/flat';
import type { ResolverOptions } from '../runtime/resolver';
import { typescriptFiles } from './typescript';

function resolverOptions(neutrino: Neutrino): ResolverOptions {
  const { config, options } = neutrino;
  const given = config.resolve.toConfig() as Record<string, unknown>;
  const isNode = /node|electron-main/.test(String(config.get('target')));
  const defaults: Record<string, string[]> = {
    extensions: [...options.extensions, 'json'].map((extension) => `.${extension}`),
    modules: ['node_modules'],
    mainFiles: ['index'],
    mainFields: [...(isNode ? [] : ['browser']), 'module', 'main'],
    aliasFields: isNode ? [] : ['browser'],
    conditionNames: ['webpack', isNode ? 'node' : 'browser', 'import', 'require', 'module'],
  };
  const lists = Object.entries(defaults).map(([key, ours]) => [
    key,
    ((given[key] ?? ours) as string[]).flatMap((item) => (item === '...' ? ours : item)),
  ]);
  const alias = aliasesOf(neutrino).map(({ name, exact, targets }) => [
    exact ? `${name}$` : name,
    targets.length === 1 ? targets[0] : targets,
  ]);
  const externals = [config.get('externals')]
    .flat()
    .flatMap((item: unknown) =>
      typeof item === 'string' ? item : isPlainObject(item) ? Object.keys(item as object) : [],
    );
  return {
    ...Object.fromEntries(lists),
    ...Object.fromEntries(
      ['extensionAlias', 'fallback', 'symlinks']
        .filter((key) => key in given)
        .map((key) => [key, given[key]]),
    ),
    alias: Object.fromEntries(alias),
    externals: Object.fromEntries(externals.map((name) => [name, true])),
  } as ResolverOptions;
}

/** Settings by which import rules resolve as the bundler does, and read the project's kinds of file. */
export function importSettings(
  blocks: Block[],
  plugins: Record<string, string>,
  neutrino: Neutrino,
): Block {
  const extensions = neutrino.options.extensions
    .filter((extension) => extension !== 'vue')
    .map((extension) => `.${extension}`);
  const parser = blocks.find(
    (block) => block.parser && typescriptFiles([block]).length > 0 && !block.parserOptions?.parser,
  )?.parser;
  const settings = ['import', 'import-x']
    .filter((id) => id in plugins)
    .flatMap((id) => [
      [`${id}/resolver`, { [require.resolve('../runtime/resolver')]: resolverOptions(neutrino) }],
      [`${id}/extensions`, extensions],
      ...(parser
        ? [
            [
              `${id}/parsers`,
              { [parser]: extensions.filter((extension) => /^\.[cm]?tsx?$/.test(extension)) },
            ],
          ]
        : []),
    ]);
  return settings.length > 0 ? { settings: Object.fromEntries(settings) as Block['settings'] } : {};
}
