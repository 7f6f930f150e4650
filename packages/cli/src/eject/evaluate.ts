import { configInputs, exposedEnv, HIDE_ENV_FILES } from '@neutrino-kit/base';
import { ConfigurationError, type Project } from '@neutrino-kit/core';
import { readTextFile } from '@neutrino-kit/core/files';
import { resolveFrom } from '@neutrino-kit/core/packages';
import { dirname } from 'node:path';
import { announceServer } from '../bundler/bundlers';
import { isBuildable, openProject, type CommonOptions } from '../project';
import { readEnv } from '../runtime/env';
import { Exports } from '../tree/exports';
import { KIT_SCOPE, packageOf } from '../tree/packages';
import { isModuleFolder } from './manifest';
import { secretsAmong, trackEnv } from './secrets';
import { bundlerConfigs } from './tools/bundler';
import { eslintConfigs, hasOwnLintConfig, useOwnLintConfig } from './tools/eslint';
import { testConfigs } from './tools/tests';
import type { Configs } from './tools/tool';
import { portableTsconfig } from './tools/tsconfig';
import { Writer } from './writer';

/** All that one mode gives. It is JSON, as it crosses from one process to another. */
export interface Evaluation {
  file: string;
  root: string;
  configs: Configs;
  /** The bundlers' configs under a dev server. */
  serving: Configs;
  tsconfig?: object;
  packages: Record<string, string>;
  /** The kit's files to copy, by their path in the project. */
  files: Record<string, string>;
  /** The variables that the config's own files read. */
  read: string[];
  /** The variables that may come from a `.env` file. */
  exposed: string[];
  secrets: Record<string, string>;
  /** What could not be ejected at all. */
  failures: string[];
}

/** Those that are ejected, and those that only serve the kit. */
const HANDLED = 'webpack rspack jest mocha eslint tsconfig eslintrc babel inspect'.split(' ');

/** What the project's modules export, but for files that plain Node or a project without the kit cannot load. */
function exportsOf({ file, targets }: Project): Exports {
  const { packages } = configInputs(targets[0]);
  // What an ES module imports is not in require.cache until it is required too.
  const imported = Object.keys(packages).flatMap(
    (name) => resolveFrom(dirname(file as string), name) ?? [],
  );
  const isHidden = (path: string): boolean =>
    path === file ||
    !/\.([cm]?js|json|node)$/.test(path) ||
    (!packageOf(path) && (readTextFile(path)?.text.includes(KIT_SCOPE) ?? true));
  for (const path of require.cache[file as string] ? [] : imported) {
    try {
      if (!isHidden(path)) require(path);
    } catch {
      // Its exports are then written out like any other value.
    }
  }
  return new Exports(isHidden);
}

/** A task for `isolated`: the configs of the tools that run in `options.mode`. */
export async function evaluate(options: CommonOptions): Promise<Evaluation> {
  const inherited = new Set(Object.keys(process.env));
  const [project, read] = await trackEnv(() => openProject(options));
  const { targets } = project;
  const [{ mode }] = targets;
  const file = project.file as string;
  const roots = [...new Set(targets.map((neutrino) => neutrino.options.root))];
  const root = roots.length === 1 ? roots[0] : dirname(file);
  process.chdir(root);

  const listed = targets.flatMap((neutrino) => Object.keys(exposedEnv(neutrino)));
  const variables = { ...readEnv(root, mode), ...process.env };
  const secrets = secretsAmong(variables, read);
  // From here on the adapters see only the defaults of the exposed variables.
  for (const { shared } of targets) shared.set(HIDE_ENV_FILES, true);
  for (const name of listed) if (name !== 'NODE_ENV') delete process.env[name];

  const writer = new Writer(root, exportsOf(project), secrets);
  const result: Evaluation = {
    file,
    root,
    configs: {},
    serving: {},
    packages: writer.needs.packages,
    files: writer.needs.files,
    read,
    exposed: [...listed, ...read.filter((name) => name in variables && !inherited.has(name))],
    secrets,
    failures: [],
  };
  const adapters = new Set(targets.flatMap(({ outputHandlers }) => [...outputHandlers.keys()]));
  function attempt(adapter: string, work: () => Configs | void): void {
    try {
      if (adapters.has(adapter)) Object.assign(result.configs, work());
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
      result.failures.push(`No ${adapter} config is written: ${error.message}`);
    }
  }

  if (mode === 'test') {
    const extension = isModuleFolder(root) ? '.cjs' : '.js';
    for (const runner of ['jest', 'mocha'] as const)
      attempt(runner, () => testConfigs(project, runner, writer, extension));
    return result;
  }
  if (mode === 'production') {
    if (!targets.some(hasOwnLintConfig)) attempt('eslint', () => eslintConfigs(project, writer));
    attempt('tsconfig', () => {
      result.tsconfig = portableTsconfig(project.output('tsconfig') as object, root, writer);
    });
  }
  targets.forEach(useOwnLintConfig);
  delete process.env.WEBPACK_SERVE;
  Object.assign(result.configs, bundlerConfigs(targets.filter(isBuildable), writer));
  announceServer();
  result.serving = bundlerConfigs(targets.filter(isBuildable), writer);

  for (const name of [...adapters].filter((adapter) => !HANDLED.includes(adapter)))
    result.failures.push(`No ${name} config is written. See it with: neutrino inspect ${name}`);
  return result;
}
