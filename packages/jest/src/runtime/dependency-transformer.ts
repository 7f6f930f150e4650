// Jest's transformer for dependencies: the build reads those that ship only ES modules, so tests must.
import type { CompilerModule } from '@neutrino-kit/base/node-tests';
import { hash } from './hash';
import type { Transformer, TransformerModule } from './transformer';

function createTransformer({ compiler }: { compiler: string }): Transformer {
  const { compileDependency, toolInputs }: CompilerModule = require(compiler);
  const key = hash(toolInputs());
  return {
    getCacheKey: (source, filename, { instrument, supportsStaticESM }) =>
      hash(key, filename, source, instrument, supportsStaticESM),
    process: (source, filename, { supportsStaticESM }) =>
      supportsStaticESM ? { code: source } : compileDependency(source, filename),
  };
}

export default { createTransformer } as TransformerModule<{ compiler: string }>;
