import type { LoaderContext } from 'webpack';

/**
 * Marks a module for the plugin beside it, and changes nothing. A loader's own findings would be
 * cached with the module, and go stale when a file that it imports, or a rule, changes.
 */
export default function lintLoader(
  this: LoaderContext<object>,
  source: string,
  map?: string,
): void {
  this.callback(null, source, map);
}
