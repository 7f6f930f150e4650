import { createRequire, isBuiltin } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import type { Data } from '../errors';
import { readPath } from '../paths';

/** Gives a loader's name as webpack 5 needs it. */
export type Complete = (name: string) => string;

/** Adds `-loader` to a name when only that package exists, as seen from the config's context. */
export function loaderCompleter(config: Data, root: string): Complete {
  const context = resolve(root, typeof config.context === 'string' ? config.context : '.');
  const { resolve: locate } = createRequire(join(context, 'package.json'));
  const modules = readPath(config, ['resolveLoader', 'modules']);
  const folders = Array.isArray(modules)
    ? modules.map((folder) => resolve(context, String(folder)))
    : [];

  function found(request: string): boolean {
    try {
      return !isBuiltin(locate(request));
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED';
    }
  }
  const exists = (name: string): boolean =>
    readPath(config, ['resolveLoader', 'alias', name]) !== undefined ||
    [name, `${name}/package.json`, ...folders.map((folder) => join(folder, name))].some(found);

  const known = new Map<string, string>();
  return (name) => {
    if (isAbsolute(name) || /^\.|:|-loader$/.test(name)) return name;
    if (!known.has(name))
      known.set(name, exists(`${name}-loader`) && !exists(name) ? `${name}-loader` : name);
    return known.get(name) as string;
  };
}
