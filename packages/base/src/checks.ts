import { ConfigurationError, type Translation } from '@neutrino-kit/core';
import { isFile } from '@neutrino-kit/core/files';
import { isAbsolute, join } from 'node:path';
import type { Compiler } from 'webpack';
import { allRules, requireWebpack } from './chain';
import { realPath } from './output-guard';

/** Stops a build whose main has no file. It is a plugin because a config alone is not a build. */
class MissingMainPlugin {
  constructor(
    readonly main: string,
    readonly entry: string,
    readonly extensions: string[],
  ) {}

  get missing(): boolean {
    const names = [this.entry, join(this.entry, 'index')].flatMap((stem) =>
      this.extensions.map((e) => stem + e),
    );
    return ![this.entry, join(this.entry, 'package.json'), ...names].some(isFile);
  }

  apply(compiler: Compiler): void {
    const check = (): void => {
      // A config file may replace the entries after the adapter has run.
      if (
        !this.missing ||
        !JSON.stringify(compiler.options.entry)?.includes(JSON.stringify(this.entry))
      )
        return;
      const error = new ConfigurationError(
        `The main "${this.main}" has no file: ${this.entry} does not exist, as it is or with ` +
          `${this.extensions.join(', ')}. Create it, or correct options.mains or options.source.`,
      );
      error.stack = `${error.name}: ${error.message}`;
      throw error;
    };
    compiler.hooks.beforeRun.tap(MissingMainPlugin.name, check);
    compiler.hooks.watchRun.tap(MissingMainPlugin.name, check);
  }
}

/** Names a missing bundler or main. */
export const checkInputs: Translation = (config, { neutrino, bundler }) => {
  if (bundler === 'webpack') requireWebpack(neutrino.options.root);
  const extensions = config.resolve.extensions.values();
  for (const [name, { entry }] of Object.entries(neutrino.options.mains)) {
    const plugin = new MissingMainPlugin(name, entry, extensions);
    if (!/[?!]/.test(entry) && plugin.missing) config.plugin(`missing-main-${name}`).use(plugin);
  }
};

/** Bundlers match rules against real paths, so a folder reached by a link is listed both ways. */
export const translateLinks: Translation = (config) => {
  for (const { include, exclude } of allRules(config)) {
    for (const set of [include, exclude]) {
      for (const path of set.values())
        if (typeof path === 'string' && isAbsolute(path)) set.add(realPath(path));
    }
  }
};
