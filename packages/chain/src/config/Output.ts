import type { Configuration } from 'webpack';
import type { Setters } from '../BaseMap';
import type { Config } from './Config';
import { lay, Section, words } from './Section';

type Options = NonNullable<Configuration['output']>;
type Webpack4 =
  | 'chunkCallbackName'
  | 'devtoolLineToLine'
  | 'futureEmitAssets'
  | 'hotUpdateFunction'
  | 'jsonpFunction';

export interface Output extends Setters<Options>, Setters<Record<Webpack4, unknown>> {}

/** `output`. */
export class Output extends Section<Config, Options> {}

lay(Output, {
  setters:
    words(`allowOutside amdContainer assetModuleFilename asyncChunks auxiliaryComment charset chunkFilename chunkFormat
    chunkLoadTimeout chunkLoading chunkLoadingGlobal clean compareBeforeEmit copy crossOriginLoading cssChunkFilename
    cssFilename devtoolFallbackModuleFilenameTemplate devtoolModuleFilenameTemplate devtoolNamespace
    enabledChunkLoadingTypes enabledLibraryTypes enabledWasmLoadingTypes environment filename globalObject hashDigest
    hashDigestLength hashFunction hashSalt hotUpdateChunkFilename hotUpdateGlobal hotUpdateMainFilename html
    htmlChunkFilename htmlFilename ignoreBrowserWarnings iife importFunctionName importMetaName library libraryExport
    libraryTarget module path pathinfo publicPath resourceHints scriptType sourceMapFilename sourcePrefix
    strictModuleErrorHandling strictModuleExceptionHandling strictModuleResolution trustedTypes umdNamedDefine
    uniqueName wasmLoading wasmStreamingFallback webassemblyModuleFilename workerChunkFilename workerChunkLoading
    workerPublicPath workerWasmLoading
    chunkCallbackName devtoolLineToLine futureEmitAssets hotUpdateFunction jsonpFunction`),
});
