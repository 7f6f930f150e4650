// Jest's transformer for dependencies: the build reads those that ship only ES modules, so tests must.
import { hash, toolsKey } from './cache-key';
import { compileDependency } from './compile';
import type { Transformer } from './transformer';

export const createTransformer = (): Transformer => ({
  getCacheKey: (source, filename, { instrument, supportsStaticESM }) => hash(toolsKey(), filename, source, instrument, supportsStaticESM),
  process: (source, filename, { supportsStaticESM }) => (supportsStaticESM ? { code: source } : compileDependency(source, filename)),
});
