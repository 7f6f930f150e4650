import type { Neutrino } from '@neutrino-kit/core';
import { requirePackages, resolveFrom } from '@neutrino-kit/core/packages';

export const CORE = '@rspack/core';

/** `package` or `package#Export` as a path: the project's copy if it has one, else ours. */
export function locate({ options: { root } }: Neutrino, request: string): string {
  const [name, ...exported] = request.split('#');
  const file = resolveFrom(root, name) ?? resolveFrom(__dirname, name);
  if (!file) requirePackages(root, 'rspack()', [name]);
  return [file ?? name, ...exported].join('#');
}
