import type { Compiler } from 'webpack';

/**
 * webpack gives a CSS module's exports a source map even when none is wanted. The minimizer would
 * then work out a map for every script that holds one, only to have it thrown away.
 */
export class UnusedMapsPlugin {
  apply(compiler: Compiler): void {
    const { Compilation, sources } = compiler.webpack;
    const name = UnusedMapsPlugin.name;
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE - 1;
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage }, (assets) => {
        // A flag or a plugin can ask for maps without `devtool` in the config.
        for (const { useSourceMap, useSimpleSourceMap } of compilation.modules)
          if (useSourceMap || useSimpleSourceMap) return;
        for (const file of Object.keys(assets).filter((key) => /\.[cm]?js(\?.*)?$/i.test(key)))
          compilation.updateAsset(file, new sources.RawSource(assets[file].source()));
      });
    });
  }
}
