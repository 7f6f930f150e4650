import type { Configuration } from 'webpack';
import type { Setters } from '../BaseMap';
import type { Config } from './Config';
import { lay, Section, words } from './Section';

type Options = Exclude<Configuration['performance'], false | undefined>;

export interface Performance extends Setters<Options> {}

/** `performance`. */
export class Performance extends Section<Config, Options> {}

lay(Performance, {
  setters:
    words(`all analyzableBailouts assetFilter asyncChunkWaterfalls broadContexts cacheEffectiveness
    circularDependencies conflictingResourceHints duplicateModules duplicatePackages dynamicExports evalUsage hints
    hotspots inlinedAssets largeModules legacyJavascript maxAssetSize maxEntrypointSize missingSideEffects mixedExports
    osDependentRules pureAnnotations redundantDynamicImports scopeHoistingBailouts sourceMaps splitChunksCapped
    tinyChunks topLevelThis unsplitVendors unusedAssets unusedConfig unusedModules`),
});
