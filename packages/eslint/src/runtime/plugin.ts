import type { ESLint } from 'eslint';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Compilation, Compiler, Module, NormalModule } from 'webpack';
import { eslintPath, loadModule, toFlatConfig, type Description } from './flat';

type Formatter = string | ((results: never) => string);

/** Options of `LintPlugin`. */
export interface PluginOptions {
  cwd: string;
  /** @default none: ESLint reads the project's own config file */
  description?: Description;
  cache?: boolean;
  emitError?: boolean;
  eslintPath?: string;
  failOnError?: boolean;
  failOnWarning?: boolean;
  fix?: boolean;
  fixTypes?: string[];
  formatter?: Formatter;
  outputReport?: { filePath: string; formatter?: Formatter };
  quiet?: boolean;
}

const NAME = 'LintPlugin';

const fileOf = (module: Module | null | undefined): string | undefined =>
  // The bundler escapes a `?` or `#` of the path itself with a zero byte.
  (module as NormalModule | undefined)?.resource
    ?.replace(/(?<!\0)[?#].*/s, '')
    .replaceAll('\0', '');

function hasEslintrc(dir: string): boolean | undefined {
  const has = (stem: string, endings: string): boolean =>
    endings.split(' ').some((ending) => existsSync(join(dir, stem + ending)));
  if (has('eslint.config', '.js .mjs .cjs .ts .mts .cts')) return false;
  if (has('.eslintrc', ' .js .cjs .json .yaml .yml')) return true;
  if (has('package', '.json') && 'eslintConfig' in loadModule<object>(join(dir, 'package.json')))
    return true;
  return dirname(dir) === dir ? undefined : hasEslintrc(dirname(dir));
}

/** Lints the files of the modules that met the loader beside it, whether built or restored from a cache. */
export class LintPlugin {
  readonly options: PluginOptions;
  #engine: Promise<{ ESLint: typeof ESLint; eslint: ESLint }> | undefined;
  /** Files that had no finding, in watch mode. */
  readonly #clean = new Set<string>();
  #writeReport: (() => void) | undefined;

  constructor(options: PluginOptions) {
    this.options = options;
  }

  apply(compiler: Compiler): void {
    // After the output is cleaned, and also when the findings stop the build.
    compiler.hooks.done.tap(NAME, () => this.#writeReport?.());
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.finishModules.tapPromise(NAME, async (modules) => {
        const report = (list: Error[], message: string): void => {
          const error = new compiler.webpack.WebpackError(`[eslint] ${message.trimEnd()}`);
          list.push(Object.assign(error, { stack: '', hideStack: true }));
        };
        try {
          await this.#lint(compilation, [...modules], report);
        } catch (error) {
          this.#engine = undefined;
          report(compilation.errors, (error as Error).message);
        }
      });
    });
  }

  async #start(): Promise<{ ESLint: typeof ESLint; eslint: ESLint }> {
    const { cwd, description, fix, fixTypes, eslintPath: request } = this.options;
    const { loadESLint } = loadModule<typeof import('eslint')>(eslintPath(cwd, request));
    const useFlatConfig = description !== undefined || !hasEslintrc(cwd);
    const Engine = (await loadESLint({ useFlatConfig })) as typeof ESLint;
    const eslint = new Engine({
      cwd,
      fix,
      fixTypes: fixTypes as ESLint.Options['fixTypes'],
      ...(description && { overrideConfigFile: true, overrideConfig: toFlatConfig(description) }),
    });
    return { ESLint: Engine, eslint };
  }

  // Rules look into imported files, so a change also reaches whatever imports the changed file.
  #forgetChanged({ compiler, moduleGraph }: Compilation, modules: Module[]): void {
    const changed = [...(compiler.modifiedFiles ?? [])];
    const affected = new Set(modules.filter((module) => changed.includes(fileOf(module) ?? '')));
    if (!this.options.cache || affected.size === 0 || compiler.removedFiles?.size)
      return this.#clean.clear();
    for (const module of affected) {
      this.#clean.delete(fileOf(module) ?? '');
      for (const { originModule } of moduleGraph.getIncomingConnections(module))
        if (originModule) affected.add(originModule);
    }
  }

  async #lint(
    compilation: Compilation,
    modules: Module[],
    report: (list: Error[], message: string) => void,
  ): Promise<void> {
    const { emitError, failOnError, failOnWarning, fix, formatter, outputReport, quiet } =
      this.options;
    const { ESLint: Engine, eslint } = await (this.#engine ??= this.#start());
    this.#forgetChanged(compilation, modules);

    const loader = require.resolve('./loader');
    const marked = modules.filter((module) =>
      module.identifier().replaceAll('\0', '').includes(loader),
    );
    const files: string[] = [];
    for (const file of new Set(marked.flatMap((module) => fileOf(module) ?? []).sort())) {
      if (!this.#clean.has(file) && existsSync(file) && !(await eslint.isPathIgnored(file)))
        files.push(file);
    }
    const all = files.length > 0 ? await eslint.lintFiles(files) : [];
    if (fix) await Engine.outputFixes(all);
    for (const { filePath, messages } of all) if (messages.length === 0) this.#clean.add(filePath);

    const results = (quiet ? Engine.getErrorResults(all) : all).filter(
      ({ messages }) => messages.length > 0,
    );
    const format = async (
      how: Formatter | undefined,
      some: ESLint.LintResult[],
    ): Promise<string> =>
      typeof how === 'function'
        ? how(some as never)
        : (await eslint.loadFormatter(how)).format(some);
    const fails = ({ errorCount }: ESLint.LintResult): boolean =>
      Boolean(emitError || failOnWarning || (failOnError && errorCount > 0));
    const failing = results.filter(fails);
    const passing = results.filter((result) => !fails(result));
    if (failing.length > 0) report(compilation.errors, await format(formatter, failing));
    if (passing.length > 0) report(compilation.warnings, await format(formatter, passing));

    if (!outputReport) return;
    const text = await format(outputReport.formatter ?? formatter, results);
    const file = resolve(compilation.outputOptions.path ?? '', outputReport.filePath);
    this.#writeReport = () => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    };
  }
}
