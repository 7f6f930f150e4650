import { posix } from 'node:path';
import type { CompilerOptions, OlderOptions, Tsconfig } from './options';

type Respell = (value: unknown, options: CompilerOptions) => CompilerOptions | undefined;

const dropped: Respell = () => ({});
const droppedIf =
  (pattern: RegExp): Respell =>
  (value) =>
    pattern.test(String(value)) ? {} : undefined;

const OLDER_OPTIONS: Record<keyof OlderOptions, Respell> = {
  declaration: (declaration) => ({ declaration }),
  declarationMap: (declarationMap) => ({ declarationMap }),
  onlyRemoveTypeImports: (verbatimModuleSyntax) => ({ verbatimModuleSyntax }),
  jsxPragma: (pragma) => ({ jsxFactory: `${String(pragma)}.createElement` }),
};

/** Compiler options that TypeScript 5, 6 or 7 refuses, and what stands for each. */
const OLDER_COMPILER_OPTIONS: Record<string, Respell> = {
  importsNotUsedAsValues: (value) => (value === 'remove' ? {} : { verbatimModuleSyntax: true }),
  preserveValueImports: (verbatimModuleSyntax) => ({ verbatimModuleSyntax }),
  moduleResolution: droppedIf(/^(node|node10|classic)$/i),
  target: droppedIf(/^es[35]$/i),
  downlevelIteration: dropped,
  suppressImplicitAnyIndexErrors: dropped,
  suppressExcessPropertyErrors: dropped,
  keyofStringsOnly: dropped,
  noImplicitUseStrict: dropped,
  noStrictGenericChecks: dropped,
  baseUrl(base, { paths }) {
    const under = (path: string): string =>
      posix.isAbsolute(path)
        ? path
        : posix.join(String(base), path).replace(/^(?!\.\.?\/|\/)/, './');
    return {
      paths: Object.fromEntries(
        Object.entries({ '*': ['*'], ...paths }).map(([name, targets]) => [
          name,
          targets.map(under),
        ]),
      ),
    };
  },
};

// `src/*.(ts|tsx)` as two patterns.
function expandGroups(pattern: string): string[] {
  const [, before, group, after] = /^(.*?)\(([^()|]*\|[^()]*)\)(.*)$/.exec(pattern) ?? [];
  return group
    ? group.split('|').flatMap((choice) => expandGroups(before + choice + after))
    : [pattern];
}

/** The user's tsconfig with older settings respelled, and a notice for each. */
export function moderniseTsconfig(
  tsconfig: Tsconfig,
  older: OlderOptions,
  notices: string[],
): Tsconfig {
  const notify = (subject: string, value: unknown, modern: CompilerOptions): void => {
    const fix =
      Object.keys(modern).length > 0
        ? `write tsconfig.compilerOptions: ${JSON.stringify(modern)}`
        : 'remove it';
    notices.push(`typescript(): ${subject}: ${JSON.stringify(value)} is outdated: ${fix}.`);
  };
  let options = { ...tsconfig.compilerOptions };
  for (const [name, value] of Object.entries(tsconfig.compilerOptions ?? {})) {
    const modern =
      Object.hasOwn(OLDER_COMPILER_OPTIONS, name) && OLDER_COMPILER_OPTIONS[name](value, options);
    if (!modern) continue;
    notify(`compilerOptions.${name}`, value, modern);
    delete options[name];
    options = name === 'baseUrl' ? { ...options, ...modern } : { ...modern, ...options };
  }
  for (const [name, value] of Object.entries(older)) {
    const modern = OLDER_OPTIONS[name as keyof OlderOptions](value, options) ?? {};
    notify(name, value, modern);
    options = { ...modern, ...options };
  }
  return {
    ...tsconfig,
    compilerOptions: options,
    ...(tsconfig.include && { include: tsconfig.include.flatMap(expandGroups) }),
  };
}
