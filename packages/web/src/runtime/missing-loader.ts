import type { LoaderContext } from 'webpack';

/** Stands in for a loader that is not installed, and says how to install it. */
export default function missingLoader(this: LoaderContext<{ message: string }>): string {
  const error = new Error(this.getOptions().message);
  error.stack = '';
  this.cacheable(false);
  this.emitError(error);
  return '';
}
