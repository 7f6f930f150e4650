import { readTextFile } from '@neutrino-kit/core/files';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { isolated } from '../isolated';
import type { CommonOptions } from '../project';
import { KIT_SCOPE } from '../tree/packages';
import { render, type Tree } from '../tree/tree';
import type { Evaluation } from './evaluate';
import { changeManifest, isModuleFolder, type ManifestChange } from './manifest';
import { merge } from './merge';
import { Needs, SUPPORT } from './needs';
import { scrambled, variable, withoutDerived } from './secrets';
import { sourceOf } from './source';
import type { Configs, Stem } from './tools/tool';

/** What ejecting does to a project. Paths are from `root`. */
export interface Plan {
  root: string;
  /** The config that is no longer needed afterwards. */
  config: string;
  /** The content of each file; `null` for one that would hide a new config from its tool. */
  files: Record<string, string | Buffer | null>;
  manifest: ManifestChange;
  /** What the user should know. */
  notes: string[];
  /** What is missing from the files. */
  gaps: string[];
}

const EXTENSIONS = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'];
const BOILERPLATE = /^\s*(\/\/.*|['"]use strict['"];?|process\.env\.NODE_ENV\b.*['"]test['"];?)$/gm;
const STUB =
  /^(?:const \w+ = require\(\S+\);?|import \w+ from \S+)?\s*(?:module\.exports =|export default) \S+\(\)\.\w+\(\);?$/;

async function evaluateMode(options: CommonOptions, mode: string): Promise<Evaluation> {
  const task = {
    file: require.resolve('./evaluate'),
    name: 'evaluate',
    options: { ...options, mode },
  };
  const result = await isolated<Evaluation>(task);
  const others = scrambled(result.secrets, result.read);
  // A config may refuse the scrambled values, and then nothing more can be learned.
  const second =
    Object.keys(others).length > 0
      ? await isolated<Evaluation>(task, { env: { ...process.env, ...others }, quiet: true }).catch(
          () => undefined,
        )
      : undefined;
  for (const stem of Object.keys(result.configs) as Stem[]) {
    const [plain, serving] = (['configs', 'serving'] as const).map((key) => {
      const tree = result[key][stem];
      return tree && withoutDerived(tree, second?.[key][stem], others, result.secrets);
    });
    result.configs[stem] = plain && serving ? merge('isServing', serving, plain) : plain;
  }
  return result;
}

async function formatted(root: string, name: string, text: string): Promise<string> {
  const filepath = join(root, name);
  const own = await resolveConfig(filepath, { editorconfig: true }).catch(() => null);
  return format(text, {
    ...(own ?? { singleQuote: true, printWidth: 100 }),
    plugins: [],
    filepath,
  });
}

const usesKit = (file: string): boolean =>
  existsSync(file) && statSync(file).isFile() && readFileSync(file, 'latin1').includes(KIT_SCOPE);

/** Removes the files that a tool would read first, and keeps a copy of those with the user's own code. */
function displace({ root, files, notes }: Plan, stem: string): void {
  for (const name of EXTENSIONS.map((extension) => stem + extension)) {
    const file = join(root, name);
    if (!existsSync(file) || (stem === '.eslintrc' && !usesKit(file))) continue;
    const code = readTextFile(file)?.text.replace(BOILERPLATE, '');
    const isEjected = name in files && !usesKit(file);
    if (!isEjected && !STUB.test(code?.trim() ?? '')) {
      files[`${name}.bak`] = readFileSync(file);
      notes.push(`${name} has code of its own, which is not carried over. ${name}.bak keeps it.`);
    }
    files[name] ??= null;
  }
}

/** Loads the config in each mode, and works out every file. It writes nothing. */
export async function planEject(options: CommonOptions): Promise<Plan> {
  const all = await Promise.all(
    ['production', 'development', 'test'].map((mode) => evaluateMode(options, mode)),
  );
  const [production, development, test] = all;
  const { root, file, tsconfig } = production;
  const union = (key: 'read' | 'exposed' | 'failures'): string[] => [
    ...new Set(all.flatMap((evaluation) => evaluation[key])),
  ];
  const configs: Configs = { ...development.configs, ...production.configs, ...test.configs };
  for (const [stem, tree] of Object.entries(development.configs) as [Stem, Tree][])
    configs[stem] = merge('isProduction', configs[stem] as Tree, tree);

  const needs = new Needs();
  Object.assign(needs.packages, ...all.map(({ packages }) => packages));
  Object.assign(needs.files, ...all.map(({ files }) => files));
  const extension = isModuleFolder(root) ? '.cjs' : '.js';
  const secrets = all.flatMap((evaluation) => Object.keys(evaluation.secrets));
  const texts: Record<string, string> = {};
  const gaps = union('failures');
  for (const [stem, tree] of Object.entries(configs) as [Stem, Tree][]) {
    const used = secrets.filter((name) => render(tree).includes(variable(name)));
    const exposed = stem === 'eslint.config' ? [] : union('exposed');
    const names = [...new Set([...exposed, ...used])].filter((name) => name !== 'NODE_ENV');
    const request = names.length > 0 ? needs.addRuntime(require.resolve('../runtime/env')) : '';
    const source = sourceOf(stem, tree, { request: `./${request}`, names });
    texts[stem + extension] = source.text;
    gaps.push(...source.gaps.map((text) => `${stem}${extension}: ${text}`));
  }
  if (tsconfig) texts['tsconfig.json'] = JSON.stringify(tsconfig, null, 2);
  for (const [name, source] of Object.entries(needs.files))
    texts[name] = readFileSync(source, 'utf8');
  if (extension === '.cjs' && Object.keys(needs.files).length > 0)
    texts[`${SUPPORT}/package.json`] = '{ "type": "commonjs" }';

  const bundlers = (['webpack', 'rspack'] as const).filter((name) => configs[`${name}.config`]);
  const manifest = changeManifest(root, needs.packages, {
    bundler: bundlers.length === 1 ? bundlers[0] : undefined,
    served: Object.keys(development.packages).some((name) => name.endsWith('dev-server')),
    several: bundlers.some((name) => configs[`${name}.config`]?.kind === 'list'),
  });
  const plan: Plan = { root, config: file, files: {}, manifest, notes: manifest.notes, gaps };
  for (const [name, text] of Object.entries(texts))
    plan.files[name] = await formatted(root, name, text);
  for (const stem of Object.keys(configs)) displace(plan, stem);
  if (configs['eslint.config']) displace(plan, '.eslintrc');

  const left = readdirSync(root).filter(
    (name) =>
      EXTENSIONS.some((ending) => name.endsWith(ending)) &&
      !(name in plan.files) &&
      name !== basename(file) &&
      usesKit(join(root, name)),
  );
  if (left.length > 0) plan.notes.push(`These files still load Neutrino Kit: ${left.join(', ')}.`);
  if (union('read').length > 0) {
    plan.notes.push(
      `The config reads the environment (${union('read').join(', ')}). Where it passed a value on, the ` +
        'new files read the variable; what it decided by one is fixed as it is now.',
    );
  }
  return plan;
}
