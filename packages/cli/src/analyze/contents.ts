import type { Stats, StatsModule } from 'webpack';

/** For each file of a build, its modules' paths and their sizes before minifying. */
export type Contents = Map<string, Map<string, number>>;

const isStyle = (module: StatsModule): boolean => /^css/.test(module.moduleType ?? '');

/** The modules inside a concatenated one, or the module itself. */
const leaves = (module: StatsModule): StatsModule[] =>
  module.modules?.length ? module.modules.flatMap(leaves) : [module];

function pathOf({ name = '', moduleType }: StatsModule): string {
  if (moduleType === 'runtime') return `(runtime)/${name.split('/').slice(2).join(' ')}`;
  const file = (name.split('!').at(-1) ?? '').replace(/^css /, '').replace(/ \+ \d+ modules?$/, '');
  // Only the last node_modules names the package, in pnpm's store too.
  return file.replace(/^.*node_modules\//, 'node_modules/').replace(/^\.\//, '');
}

/** Lists the modules of each script and stylesheet. It is slow, so only `--analyze` asks for it. */
export function contentsOf(stats: Stats): Contents {
  const { chunks = [] } = stats.toJson({
    all: false,
    chunks: true,
    chunkModules: true,
    nestedModules: true,
    dependentModules: true,
    cachedModules: true,
    runtimeModules: true,
    orphanModules: true,
    chunkModulesSpace: Infinity,
    nestedModulesSpace: Infinity,
  });
  const contents: Contents = new Map();
  for (const { files = [], modules = [] } of chunks) {
    const names = files.map((file) => file.replace(/[?#].*/, ''));
    const hasStyles = names.some((name) => name.endsWith('.css'));
    for (const name of names) {
      const sizes = new Map<string, number>();
      for (const module of modules.flatMap(leaves)) {
        if (hasStyles && isStyle(module) !== name.endsWith('.css')) continue;
        // An asset's bytes are in a file of its own, and only its URL is in the script.
        const size =
          module.sizes?.[name.endsWith('.css') ? 'css' : 'javascript'] ?? module.size ?? 0;
        sizes.set(pathOf(module), (sizes.get(pathOf(module)) ?? 0) + size);
      }
      contents.set(name, sizes);
    }
  }
  return contents;
}
