import { basename, join } from 'node:path';
import type { Compilation, Compiler } from 'webpack';
import { AppProcess } from './app-process';

/** What the plugin runs, and how. */
export interface StartServerSettings {
  name?: string;
  nodeArgs?: string[];
  args?: string[];
  killTimeout?: number;
  /** A script that Node loads before the app. */
  preload?: string;
}

interface Build {
  file: string;
  hash: string;
  hot: boolean;
}

const NAME = 'start-server';

/** The built script of each main, in the config's order. */
function scriptsOf(compilation: Compilation): { main: string; script: string }[] {
  const mains = new Set([
    ...Object.keys(compilation.options.entry),
    ...compilation.entrypoints.keys(),
  ]);
  return [...mains].flatMap((main) => {
    const files = [...(compilation.entrypoints.get(main)?.getEntrypointChunk().files ?? [])];
    const script = files
      .map((file) => file.replace(/\?.*/, ''))
      .find((file) => /(?<!\.hot-update)\.[cm]?js$/.test(file));
    return script ? [{ main, script }] : [];
  });
}

/** Runs a main while the bundler watches. Each good build is applied hot, or restarts it. */
export class StartServerPlugin {
  #app: AppProcess | undefined;
  /** The hash of the build that the app runs. */
  #applied: string | undefined;
  /** `undefined` once the watcher has closed. */
  #latest: Build | undefined;
  #queue = Promise.resolve();

  constructor(readonly settings: StartServerSettings = {}) {}

  apply(compiler: Compiler): void {
    const logger = compiler.getInfrastructureLogger(NAME);
    const report = (message: string): void => logger.info(message);

    compiler.hooks.done.tap(NAME, (stats) => {
      if (!compiler.watchMode || stats.hasErrors()) return;
      const { name } = this.settings;
      const scripts = scriptsOf(stats.compilation);
      const found = scripts.find(
        ({ main, script }) => name === undefined || [main, script, basename(script)].includes(name),
      );
      if (!found) {
        return logger.error(
          `There is no main "${name}" to run. Set "name" to one of: ${scripts.map(({ main }) => main).join(', ')}.`,
        );
      }
      const hot = compiler.options.plugins.some(
        (plugin) => plugin instanceof compiler.webpack.HotModuleReplacementPlugin,
      );
      this.#latest = {
        file: join(stats.compilation.getPath(compiler.outputPath, {}), found.script),
        hash: stats.hash as string,
        hot,
      };
      this.#queue = this.#queue
        .then(() => this.#catchUp(report))
        .catch((error) => logger.error(error));
    });

    const close = (): Promise<void> => {
      this.#latest = undefined;
      return this.#stop();
    };
    compiler.hooks.watchClose.tap(NAME, () => void close());
    compiler.hooks.shutdown.tapPromise(NAME, close);
  }

  async #catchUp(report: (message: string) => void): Promise<void> {
    const build = this.#latest;
    if (!build || (build.hash === this.#applied && this.#app?.running)) return;
    if (this.#app?.running) {
      const reached = build.hot ? await this.#app.update(build.hash) : undefined;
      if (reached && (reached === build.hash || reached === this.#latest?.hash)) {
        this.#applied = reached;
        return report('Updated the running app.');
      }
      if (this.#latest) report('Restarting the app.');
      await this.#stop();
    }
    // Another build may have finished meanwhile, or the watcher closed.
    if (this.#latest) this.#start(this.#latest, report);
  }

  #start({ file, hash }: Build, report: (message: string) => void): void {
    const { args = [], nodeArgs = [], preload } = this.settings;
    const app = new AppProcess(file, args, [
      '--enable-source-maps',
      ...(preload ? [`--require=${preload}`] : []),
      ...nodeArgs,
    ]);
    this.#app = app;
    this.#applied = hash;
    void app.ended.then(
      (how) =>
        this.#applied &&
        this.#app === app &&
        report(`The app ended (${how}). It starts again after the next change.`),
    );
  }

  async #stop(): Promise<void> {
    this.#applied = undefined;
    await this.#app?.stop(this.settings.killTimeout ?? 3000);
  }
}
