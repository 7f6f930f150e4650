import { aliasesOf } from '@neutrino-kit/base';
import {
  assetRules,
  compiledExtensions,
  compilerModule,
  emptyModule,
  includedPaths,
  packSettings,
  stubsOf,
} from '@neutrino-kit/base/node-tests';
import type { Neutrino } from '@neutrino-kit/core';
import { isAbsolute } from 'node:path';
import { types } from 'node:util';
import { aliasedBuiltins } from './builtins';
import { aliasesFor, userFirst } from './modules';
import type { JestOptions } from './options';
import { extensionPattern, pathPattern, SLASH } from './patterns';
import type { StandIn } from './runtime/stand-in-transformer';

type Transforms = NonNullable<JestOptions['transform']>;

const INSTALLED = `${SLASH}node_modules${SLASH}`;
const SCRIPT = '\\.[cm]?js$';

// Jest also loads its environment through the transformers; these are the bulk of that.
const RUNNER = `${INSTALLED}(@jest|jest-(circus|environment-[a-z-]+|mock|snapshot|util)|@babel|jsdom|@asamuzakjp|@csstools|cssstyle|parse5|whatwg-[a-z]+|ws)${SLASH}(?!node_modules)`;

/** A lookahead, from the start of a path, that refuses the installed files that the build compiles. */
function notCompiled(neutrino: Neutrino): string {
  const included = includedPaths(neutrino).flatMap((condition) => {
    if (types.isRegExp(condition)) return `.*(?:${condition.source})`;
    const name =
      typeof condition === 'string' && /^.*[\\/]node_modules[\\/](.+)$/.exec(condition)?.[1];
    return name ? `.*${INSTALLED}${pathPattern(name)}(?:${SLASH}|$)` : [];
  });
  return included.length > 0 ? `(?!${included.join('|')})` : '';
}

function standIns(neutrino: Neutrino): Record<'aliased' | 'assets', Transforms> {
  const entry = (pattern: string, standIn: StandIn): [string, Transforms[string]] => [
    pattern,
    [require.resolve('./runtime/stand-in-transformer'), { ...standIn }],
  ];
  // An alias of an absolute path applies to the file, however it was requested.
  const aliased = aliasesOf(neutrino).flatMap(({ name, exact, targets: [target] }) => {
    if (!isAbsolute(name) || name.includes('*')) return [];
    const module = target || emptyModule();
    const start = `^${target && isAbsolute(target) ? `(?!${pathPattern(target)}(?:${SLASH}|$))` : ''}${pathPattern(name)}`;
    const file = entry(`${start}$`, { module });
    return exact
      ? [file]
      : [
          file,
          entry(`${start}${SLASH}.*(?<!\\.json)$`, target ? { module, below: name } : { module }),
        ];
  });
  const assets = stubsOf(neutrino).map(([extensions, module]) =>
    entry(`${extensionPattern(extensions)}$`, { module }),
  );
  for (const { pattern, ...standIn } of assetRules(neutrino)) assets.push(entry(pattern, standIn));
  return { aliased: Object.fromEntries(aliased), assets: Object.fromEntries(assets) };
}

/** The options that make Jest compile files as the build does. */
export function transformOptions(neutrino: Neutrino, options: JestOptions): JestOptions {
  const patterns = Object.keys(options.transform ?? {});
  if (options.transform && patterns.length === 0) return {};

  const { aliased, assets } = standIns(neutrino);
  const compiler = compilerModule();
  // A mapping of the user's for a built-in module beats its alias.
  const builtins = aliasedBuiltins(neutrino, Object.keys(aliasesFor(neutrino))).filter(
    (name) =>
      !Object.keys(options.moduleNameMapper ?? {}).some((pattern) =>
        new RegExp(pattern).test(name),
      ),
  );
  const dependency = `^${notCompiled(neutrino)}.*${INSTALLED}.*`;
  // The user's own transform of scripts expects what Jest does by default: no dependencies.
  const ownScripts = patterns.some((pattern) => new RegExp(pattern).test('/node_modules/a/a.js'));
  const ours: Transforms = {
    ...aliased,
    ...(!options.transformIgnorePatterns &&
      !ownScripts && {
        [dependency + SCRIPT]: [require.resolve('./runtime/dependency-transformer'), { compiler }],
      }),
    [`${extensionPattern(compiledExtensions(neutrino))}$`]: [
      require.resolve('./runtime/transformer'),
      { compiler, ...(builtins.length > 0 && { builtins }), ...packSettings(neutrino) },
    ],
    ...assets,
  };
  return {
    transform: userFirst(ours, options.transform),
    transformIgnorePatterns: options.transformIgnorePatterns ?? [
      ownScripts ? dependency + SCRIPT : RUNNER,
      '\\.pnp\\.[^/\\\\]+$',
    ],
  };
}
