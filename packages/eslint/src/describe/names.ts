import { relative, sep } from 'node:path';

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
