import type { Configuration } from 'webpack';
import type { Setters } from '../BaseMap';
import { ChainError, type Path } from '../errors';
import { Collection } from './Collection';
import type { Config } from './Config';
import { pluginsOf, type Plugin } from './Plugin';
import { lay, Section, words } from './Section';

type Options = NonNullable<Configuration['optimization']>;

const FOR_JAVASCRIPT =
  /terser|uglify|esbuild|swc|oxc|closure|babel-?minify|minimizer-webpack-plugin|^minimizerplugin$|^js$/i;

// A path counts by its package or its file's name: the folders above say nothing.
function minifiesJavaScript(minimizer: Plugin): boolean {
  const plugin = minimizer.get('plugin');
  const name =
    typeof plugin === 'string'
      ? plugin
          .split(plugin.includes('node_modules') ? 'node_modules' : /^(?:\.*|\w:)[\\/](?:.*[\\/])?/)
          .at(-1)
      : typeof plugin === 'function'
        ? plugin.name
        : plugin?.constructor?.name;
  const names = [String(minimizer.name), name ?? ''];
  return (
    names.some((text) => FOR_JAVASCRIPT.test(text)) &&
    !names.some((text) => /css|html|image|svg|json/i.test(text))
  );
}

export interface Optimization
  extends
    Setters<Omit<Options, 'minimizer'>>,
    Setters<Record<'namedChunks' | 'namedModules' | 'occurrenceOrder', boolean>> {}

/** `optimization`. */
export class Optimization extends Section<Config, Options> {
  readonly minimizers: Collection<Optimization, Plugin<Optimization>> = new Collection(
    this,
    pluginsOf<Optimization>('optimization.minimizer'),
  );

  /** The minimizer of this id. webpack's own stays, unless one is evidently for JavaScript. */
  minimizer(id: string): Plugin<Optimization> {
    if (Array.isArray(id)) {
      throw new ChainError(
        "optimization.minimizer() takes an id, not an array. Write minimizer('id').use(Plugin), or set('minimizer', array).",
      );
    }
    return this.minimizers.item(id);
  }

  /** Whether webpack's own minimizer will run. */
  keepsDefaultMinimizer(): boolean {
    return (
      this.minimizers.has('...') ||
      (!this.store.has('minimizer') && !this.minimizers.values().some(minifiesJavaScript))
    );
  }

  protected override absorbKey(key: string, value: unknown, path: Path): void {
    // A plain list says in full what runs, as it does to webpack. The stored `[]` records that.
    if (key === 'minimizer' && Array.isArray(value) && this.minimizers.isEmpty())
      this.store.set(key, []);
    super.absorbKey(key, value, path);
  }

  protected override emitPart(key: string): unknown {
    const list = super.emitPart(key) as unknown[];
    return this.keepsDefaultMinimizer() && !list.includes('...') ? ['...', ...list] : list;
  }
}

lay(Optimization, {
  setters:
    words(`avoidEntryIife checkWasmTypes chunkIds concatenateModules emitOnErrors flagIncludedChunks inlineExports
    innerGraph mangleExports mangleWasmImports mergeDuplicateChunks minimize minimizeOptions moduleIds noEmitOnErrors
    nodeEnv portableRecords providedExports realContentHash removeAvailableModules removeEmptyChunks runtimeChunk
    sideEffects splitChunks usedExports namedChunks namedModules occurrenceOrder`),
  parts: { minimizer: 'minimizers' },
  dropsEmpty: ['splitChunks'],
});
