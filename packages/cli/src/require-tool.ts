import { requirePackages, packageName, resolveFrom } from '@neutrino-kit/core/packages';

/** Loads the project's copy of a tool. If it has none, the error gives the install command. */
export function requireTool<Tool>(
  root: string,
  feature: string,
  request: string,
  range?: string,
): Tool {
  const file = resolveFrom(root, request) ?? resolveFrom(__dirname, request);
  if (!file) requirePackages(root, feature, [`${packageName(request)}${range ? `@${range}` : ''}`]);
  return require(file ?? request) as Tool;
}
