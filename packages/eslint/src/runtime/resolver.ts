// A resolver for eslint-plugin-import and eslint-plugin-import-x, on webpack's own resolver.
import { create, type ResolveOptionsOptionalFS } from 'enhanced-resolve';
import * as fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve as resolvePath } from 'node:path';

/** webpack's `resolve` options, and the requests that are never bundled. */
export type ResolverOptions = ResolveOptionsOptionalFS & { externals?: Record<string, true> };

export const interfaceVersion = 2;

const resolvers = new Map<string, ReturnType<typeof create.sync>>();

export function resolve(
  source: string,
  file: string,
  options: ResolverOptions,
): { found: boolean; path?: string | null } {
  const request = source.slice(source.lastIndexOf('!') + 1);
  const { externals = {}, ...rest } = options;
  if (Object.hasOwn(externals, request)) return { found: true, path: null };

  const key = JSON.stringify(rest);
  // No file cache: an editor's ESLint lives on while files come and go.
  const resolver = resolvers.get(key) ?? create.sync({ ...rest, fileSystem: fs as never });
  resolvers.set(key, resolver);
  if (isBuiltin(request) && !JSON.stringify(rest.alias ?? {}).includes(`"${request}`))
    return { found: true, path: null };
  try {
    const found = resolver(dirname(resolvePath(file)), request);
    return {
      found: true,
      path: found ? found.replace(/(?<!\0)[?#].*/s, '').replaceAll('\0', '') : null,
    };
  } catch {
    return { found: false };
  }
}
