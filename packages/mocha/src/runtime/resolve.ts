import { create } from 'enhanced-resolve';
import { isBuiltin } from 'node:module';
import { dirname, extname } from 'node:path';
import type { HookOptions } from './options';

/** Resolves a request from a source file or a dependency; `undefined` leaves it to Node. */
export type Resolve = (request: string, issuer: string, isSource: boolean) => string | undefined;

// A folder's name may hold a ?. The resolver puts a NUL before a # that is part of the path.
const withoutQuery = (result: string): string =>
  result.replace(/(?<!^|\0)[?#][^/\\]*$/, '').replaceAll('\0', '');

/** Resolves with webpack's own resolver, so that aliases and extensions mean what they do in the build. */
export function createResolve({ resolve, aliasBuiltins, stubs, empty }: HookOptions): Resolve {
  // Node can require an ES module, so a package that exports only to `import` is usable too.
  const resolvers = ['require', 'import'].map((condition) =>
    create.sync({ ...resolve, conditionNames: ['node', condition] }),
  );
  const isAliased = (request: string): boolean =>
    resolve.alias.some(({ name, onlyModule }) => {
      const [before, after] = name.split('*');
      if (request === name || onlyModule) return request === name;
      return after === undefined
        ? request.startsWith(`${name.replace(/\/$/, '')}/`)
        : request.startsWith(before) && request.endsWith(after);
    });
  // A hook of the user's for that extension wins.
  const stubOf = (path: string): string | undefined =>
    extname(path) in require.extensions
      ? undefined
      : stubs.find(([list]) => list.includes(extname(path).slice(1)))?.[1];

  return (request, issuer, isSource) => {
    const aliased = isAliased(request);
    // Test libraries need Node's own modules, whatever the app is given in their place.
    if (
      isBuiltin(request) &&
      !(aliased && aliasBuiltins && isSource && !request.startsWith('node:'))
    )
      return undefined;
    for (const resolver of isSource || aliased ? resolvers : []) {
      try {
        const result = resolver(dirname(issuer), request);
        return result === false ? empty : (stubOf(withoutQuery(result)) ?? withoutQuery(result));
      } catch {
        continue;
      }
    }
    const stub = stubOf(withoutQuery(request));
    if (stub || !aliased) return stub;
    // Node might find a package of that name, which the build would not.
    throw Object.assign(
      new Error(`Cannot find module '${request}' from ${issuer}: its alias leads to no file.`),
      { code: 'MODULE_NOT_FOUND' },
    );
  };
}
