import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { replace, Source, type Edit, type Path } from './code/source';
import { keyOf, methodCall, valueAt } from './code/syntax';
import type { Manifest } from './manifest';
import type { Plan } from './plan';
import { presetOf } from './settings/presets';

const ESLINTRC = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((end) => `.eslintrc${end}`);
const FLAT = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((end) => `eslint.config.${end}`);

/** The stub with `.eslint()` for `.eslintrc()`, if all it does is to export that. */
function asFlatStub(source: Source): Edit | undefined {
  let edit: Edit | undefined;
  let exports = 0;
  source.visit({
    MemberExpression: ({ node }) => void (keyOf(node) === 'exports' && (exports += 1)),
    CallExpression(call) {
      const isExported =
        call.parent.type === 'AssignmentExpression' && keyOf(call.parent.left) === 'exports';
      if (isExported && methodCall(call)?.method === 'eslintrc')
        edit = replace((call.get('callee.property') as Path).node as never, 'eslint');
    },
  });
  return exports === 1 ? edit : undefined;
}

/** Makes `useEslintrc: true` extend the project's file. Tells whether the option is gone. */
function extendOwnFile(config: Source, own: string | undefined): boolean {
  let isGone = true;
  config.visit({
    CallExpression(call) {
      const options =
        presetOf(call)?.startsWith('eslint') && valueAt(call.get('arguments')[0] as Path, 'eslint');
      const flag = options ? valueAt(options, 'useEslintrc') : undefined;
      if (!options || !flag || flag.isBooleanLiteral({ value: false })) return;
      // The option discarded a style preset's rules and `baseConfig`, which would now apply.
      const isAlone =
        presetOf(call) === 'eslint' &&
        !valueAt(options, 'baseConfig') &&
        !valueAt(options, 'configFile');
      isGone =
        Boolean(own) && isAlone && flag.isBooleanLiteral() && keyOf(flag.parent) === 'useEslintrc';
      if (isGone)
        config.apply([
          replace(flag.parent, `configFile: ${config.quote(basename(own as string))}`),
        ]);
    },
  });
  return isGone;
}

function freshStub(config: Source, { data }: Manifest): [name: string, text: string] {
  const isFound =
    dirname(config.file) === config.plan.root && basename(config.file).startsWith('.neutrinorc.');
  const argument = isFound
    ? ''
    : `require.resolve(${config.quote(`./${config.plan.name(config.file)}`)})`;
  return [
    data.type === 'module' ? 'eslint.config.cjs' : 'eslint.config.js',
    `module.exports = require(${config.quote('@neutrino-kit/core')})(${argument}).eslint();${config.eol}`,
  ];
}

/** Gives ESLint 9 the flat config file that it looks for. Tells which eslintrc file that replaces. */
export function migrateEslintFiles(
  plan: Plan,
  configFile: string,
  manifest: Manifest,
): string | undefined {
  const find = (names: string[]): string | undefined =>
    names.map((name) => join(plan.root, name)).find((file) => existsSync(file));
  const [eslintrc, flat] = [find(ESLINTRC), find(FLAT)];
  const isStub =
    eslintrc !== undefined && /\.eslintrc\(|['"]eslintrc['"]\)/.test(plan.read(eslintrc) ?? '');
  const ignoreFile = find(['.eslintignore']);
  if (ignoreFile) {
    plan.leave(
      ignoreFile,
      'The lint preset still reads it, but ESLint warns of it. Move its lines to eslint.ignorePattern.',
    );
  }

  const stub = isStub ? new Source(plan, eslintrc) : undefined;
  const edit = stub && asFlatStub(stub);
  const text = edit && stub.edited([edit]);
  // The two are alike where an earlier run was killed.
  if (stub && text && (!flat || plan.read(flat) === text)) {
    plan.write(
      flat ?? stub.file.replace(/\.eslintrc(\.c?js)$/, 'eslint.config$1'),
      text,
      stub.file,
    );
    plan.remove(stub.file);
    return stub.file;
  }

  const config = new Source(plan, configFile);
  if (!flat && !extendOwnFile(config, isStub ? undefined : eslintrc)) {
    plan.leave(
      configFile,
      'ESLint no longer reads .eslintrc files. Write an eslint.config.js, or replace useEslintrc with configFile and run again.',
    );
    return undefined;
  }
  if (!flat && (plan.old || eslintrc)) {
    const [name, fresh] = freshStub(config, manifest);
    plan.write(join(plan.root, name), fresh);
  }
  if (eslintrc && !plan.read(configFile)?.includes(basename(eslintrc))) {
    plan.leave(
      eslintrc,
      "ESLint no longer reads this file. Move its own settings to the lint preset's eslint.baseConfig, and delete it.",
    );
  }
  return eslintrc;
}
