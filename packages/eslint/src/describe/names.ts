import { ConfigurationError } from '@neutrino-kit/core';
import { installCommand, packageName, resolveFrom } from '@neutrino-kit/core/packages';
import { dirname, relative, sep } from 'node:path';

// ESLint's shorthands: `name`, `@scope` and `@scope/name`.
function fullName(name: string, prefix: string): string {
  const [, scope, rest] = /^(?:(@[^/]+)\/?)?(.*)$/s.exec(name) as string[];
  const isFull = new RegExp(`^${prefix}(-|/|$)`).test(rest);
  const own = isFull ? rest : [prefix, rest].filter(Boolean).join('-');
  return scope ? `${scope}/${own}` : own;
}

/** `react` as `eslint-plugin-react`. */
export const pluginPackage = (name: string): string => fullName(name, 'eslint-plugin');

/** `eslint-plugin-react` as `react`. */
export const pluginId = (name: string): string =>
  pluginPackage(name).replace(/eslint-plugin-|\/eslint-plugin$/, '');

/** `airbnb` as `eslint-config-airbnb`. */
export const configPackage = (name: string): string => fullName(name, 'eslint-config');

/** `plugin:vue/flat/base` as `['vue', 'flat/base']`; empty for any other kind of name. */
export const pluginConfig = (name: string): string[] =>
  /^plugin:(@[^/]+\/eslint-plugin[^/]*|@[^/]+\/[^/]+(?=\/(?!flat\/))|[^/]+)\/(.+)$/
    .exec(name)
    ?.slice(1) ?? [];

/** The plugin that a rule belongs to; `undefined` for ESLint's own. */
export function pluginOfRule(rule: string): string | undefined {
  const slash = rule.startsWith('@') ? rule.lastIndexOf('/') : rule.indexOf('/');
  return slash < 0 ? undefined : rule.slice(0, slash);
}

export const isOff = (setting: unknown): boolean =>
  ['off', 0].includes([setting].flat()[0] as string);

/** A path under `root`, as a pattern that matches just that path. */
export const literal = (
  root: string,
  path: string,
  special: RegExp = /[\\*?[\]{}()!#+@|]/g,
): string =>
  relative(root, path)
    .split(sep)
    .map((part) => part.replace(special, '\\$&'))
    .join('/');

/** Resolves a request from the first folder that has it, or throws with the install command. */
export function locate(request: string, dirs: readonly string[], root: string): string {
  const isTypescript = request.startsWith('@typescript-eslint/');
  // The project installs typescript-eslint, and a strict package manager hides that package's parts.
  const umbrella =
    isTypescript &&
    [root, ...dirs].map((dir) => resolveFrom(dir, 'typescript-eslint')).find(Boolean);
  for (const dir of [...dirs, root, ...(umbrella ? [dirname(umbrella)] : []), __dirname]) {
    const found = resolveFrom(dir, request);
    if (found) return found;
  }
  const name = isTypescript
    ? 'typescript-eslint'
    : /^[./]/.test(request)
      ? undefined
      : packageName(request);
  throw new ConfigurationError(
    name
      ? `The ESLint configuration needs ${request}, which is not installed. Run: ${installCommand(root, [name])}`
      : `The ESLint configuration names ${request}, which does not exist in ${dirs[0] ?? root}. Correct the path.`,
  );
}
