import type { Neutrino } from '@neutrino-kit/core';
import banner from './banner';

/** Whether Node reads the project's `.js` files as ES modules. */
export const isModuleProject = ({ options }: Neutrino): boolean =>
  options.packageJson?.type === 'module';

/** Makes the output an ES module or a script, with an extension under which Node reads it as one. */
export function setOutputFormat(neutrino: Neutrino, isModule: boolean): void {
  const { output } = neutrino.config;
  const extension = isModule === isModuleProject(neutrino) ? 'js' : isModule ? 'mjs' : 'cjs';
  output.filename(`[name].${extension}`);
  if (neutrino.mode === 'development')
    output.hotUpdateChunkFilename(`[id].[fullhash].hot-update.${extension}`);
  if (!isModule) return;
  // Whatever else the targets lack, they have modules.
  output.merge({
    module: true,
    chunkFormat: 'module',
    chunkLoading: 'import',
    environment: { module: true, dynamicImport: true },
  });
}

/** Makes each main one file that loads in pages, in workers and in Node, which share no way to load a chunk. */
export function loadAnywhere({ config }: Neutrino): void {
  config.output
    .set('asyncChunks', false)
    .globalObject("(typeof self !== 'undefined' ? self : globalThis)");
}

/** Installs source-map-support at the top of each main, if package.json declares it. */
export function installSourceMapSupport(neutrino: Neutrino): void {
  if (neutrino.getDependencyVersion('source-map-support') === false) return;
  neutrino.use(
    banner(
      neutrino.config.output.get('module')
        ? { banner: "import 'source-map-support/register.js';" }
        : {},
    ),
  );
}
