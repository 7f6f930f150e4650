// Adds coverage counters to compiled code, whichever compiler made it. The map leads back to the source.
import { createInstrumenter } from 'istanbul-lib-instrument';
import type { LoaderDefinitionFunction } from 'webpack';

const loader: LoaderDefinitionFunction = function (source, given) {
  const map = typeof given === 'string' ? JSON.parse(given) : given;
  // A Vue component is several modules under one path, and only its script can be counted.
  const query = new URLSearchParams(this.resourceQuery);
  if (query.has('vue') && !(map && query.get('type') === 'script'))
    return this.callback(null, source, given);

  const instrumenter = createInstrumenter({
    esModules: true,
    autoWrap: true,
    compact: false,
    preserveComments: true,
    produceSourceMap: true,
  });
  const code = instrumenter.instrumentSync(
    source,
    this.resourcePath,
    map
      ? { ...map, sourceRoot: undefined, sources: map.sources.map(() => this.resourcePath) }
      : undefined,
  );
  this.callback(null, code, instrumenter.lastSourceMap() as never);
};

export default loader;
