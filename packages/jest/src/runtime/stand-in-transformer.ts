// Jest's transformer for files that only show what they are once resolved, and so pass no mapping.
import type { Transformer, TransformerModule } from './transformer';

/** What stands in for a file. With neither key, its text does. */
export interface StandIn {
  /** The module to load instead. */
  module?: string;
  /** A folder: the file's path below it is appended to `module`. */
  below?: string;
}

const createTransformer = ({ module, below }: StandIn): Transformer => ({
  process(source, filename) {
    const request = module && module + (below ? filename.slice(below.length) : '');
    return {
      code: `module.exports = ${request ? `require(${JSON.stringify(request)})` : JSON.stringify(source)};`,
    };
  },
});

export default { createTransformer } as TransformerModule<StandIn>;
