// Node's module hooks. Mocha imports an .mjs file, and any file that it failed to require. Node would
// run those as they are, so each source becomes a module that requires it.
import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isSource, type Sources } from './options';

/** What Mocha looks for in a required module. */
const PLUGINS = 'mochaHooks, mochaGlobalSetup, mochaGlobalTeardown';

let sources: Sources;

export function initialize(given: Sources): void {
  sources = given;
}

export function load<Context extends { conditions: Iterable<string> }, Result>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Result,
): Result | LoadFnOutput {
  const isImport = ![...(context.conditions ?? [])].includes('require');
  if (!isImport || !url.startsWith('file:') || !isSource(sources, fileURLToPath(url)))
    return next(url, context);
  const source = `
    import { createRequire } from 'node:module';
    const loaded = createRequire(import.meta.url)(${JSON.stringify(fileURLToPath(url))});
    export const { ${PLUGINS} } = Object(loaded);
    export default loaded?.__esModule ? loaded.default : loaded;`;
  return { format: 'module', source, shortCircuit: true };
}
