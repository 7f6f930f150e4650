import { loadModule, type Block, type LintPluginModule } from '../runtime/flat';
import { isOff } from './names';

const PLUGIN = '@typescript-eslint';

/** ESLint's rules that misread TypeScript, and have a twin that needs no type information. */
const TWINS = [
  'class-methods-use-this',
  'default-param-last',
  'init-declarations',
  'max-params',
  'no-array-constructor',
  'no-dupe-class-members',
  'no-empty-function',
  'no-invalid-this',
  'no-magic-numbers',
  'no-redeclare',
  'no-shadow',
  'no-unused-expressions',
  'no-unused-vars',
  'no-use-before-define',
  'no-useless-constructor',
];

const isTypescriptParser = (path: unknown): boolean =>
  typeof path === 'string' && /@typescript-eslint[\\/]parser/.test(path);

/** The globs of the files that typescript-eslint parses. */
export const typescriptFiles = (blocks: Block[]): string[] => [
  ...new Set(
    blocks
      .filter(
        ({ parser, parserOptions }) =>
          isTypescriptParser(parser) || isTypescriptParser(parserOptions?.parser),
      )
      .flatMap(({ files }) => files?.at(-1) ?? []),
  ),
];

/** Makes each setting of a core rule apply to its twin in TypeScript files, and gives types to the rules that need them. */
export function withTypescript(
  blocks: Block[],
  plugins: Record<string, string>,
  root: string,
): Block[] {
  const files = typescriptFiles(blocks);
  if (files.length === 0 || !plugins[PLUGIN]) return blocks;
  const needsTypes = ([rule, setting]: [string, unknown]): boolean =>
    rule.startsWith(`${PLUGIN}/`) &&
    !isOff(setting) &&
    loadModule<LintPluginModule>(plugins[PLUGIN]).rules?.[rule.slice(PLUGIN.length + 1)]?.meta?.docs
      ?.requiresTypeChecking === true;

  const swapped = blocks.flatMap((block): Block[] => {
    const entries = Object.entries(block.rules ?? {});
    const twins = entries.filter(
      ([rule]) => TWINS.includes(rule) && !(`${PLUGIN}/${rule}` in (block.rules ?? {})),
    );
    const typed = entries.filter(needsTypes);
    if (twins.length + typed.length === 0) return [block];
    const rules = Object.fromEntries([
      ...twins.flatMap(([rule, setting]) => [
        [rule, 'off'],
        [`${PLUGIN}/${rule}`, setting],
      ]),
      ...typed,
    ]) as Block['rules'];
    const scope = block.files?.some((list) => list.every((glob) => files.includes(glob)))
      ? block.files
      : [...(block.files ?? []), files];
    return [
      { ...block, rules: Object.fromEntries(entries.filter((entry) => !typed.includes(entry))) },
      { files: scope, ...(block.ignores && { ignores: block.ignores }), rules },
    ];
  });
  const isTyped = blocks.some(({ rules = {} }) => Object.entries(rules).some(needsTypes));
  const hasProject = blocks.some(
    ({ parserOptions = {} }) => 'project' in parserOptions || 'projectService' in parserOptions,
  );
  const parserOptions = {
    tsconfigRootDir: root,
    ...(isTyped && !hasProject && { projectService: true }),
  };
  return [{ files: [files], parserOptions }, ...swapped];
}
