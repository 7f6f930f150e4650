import { readFileSync } from 'node:fs';
import { normalize } from 'node:path';
import { compileScript, parse } from 'vue/compiler-sfc';
import type { LoaderDefinitionFunction } from 'webpack';

/** The loader's options. */
export interface TypesLoaderOptions {
  /** The error to fail with, where no rule compiles TypeScript. */
  refusal?: string;
}

const TYPED_MACRO = /\bdefine\w+\s*</;

/**
 * Vue turns imported types into props, but vue-loader does not make their files dependencies of
 * the component. Without that, a cache would keep the old props after a type has changed.
 */
const typesLoader: LoaderDefinitionFunction<TypesLoaderOptions> = function (block, map) {
  const { refusal } = this.getOptions();
  if (refusal) throw Object.assign(new Error(refusal), { stack: '' });

  const source = readFileSync(this.resourcePath, 'utf8');
  if (TYPED_MACRO.test(source)) {
    try {
      const { descriptor } = parse(source, { filename: this.resourcePath, sourceMap: false });
      const { deps = [] } = compileScript(descriptor, { id: 'types', sourceMap: false });
      for (const file of deps) this.addDependency(normalize(file));
    } catch {
      // vue-loader reports the fault, or reads the script with options of its own.
      this.cacheable(false);
    }
  }
  this.callback(null, block, map);
};

export default typesLoader;
