import { ancestors, contains, escapeRegExp } from '@neutrino-kit/core/files';
import { resolveFrom } from '@neutrino-kit/core/packages';
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { isRuntimeFile } from '../tree/exports';
import { isKitFile, nameOfPath, packageOf, posix, requestFor } from '../tree/packages';
import { quote } from '../tree/tree';
import { builtIn, gap, mark } from './marks';
import type { Needs } from './needs';
import type { Replacement } from './text';

const joined = (base: string, route: string): string =>
  route ? `${builtIn('path')}.join(${base}, ${quote(route)})` : base;

/** Turns this machine's paths into code that finds the same files from the project's root. */
export class Paths {
  readonly #root: string;
  readonly #needs: Needs;

  constructor(root: string, needs: Needs) {
    this.#root = root;
    this.#needs = needs;
  }

  /** What the root's config passes to `require` for a file; `undefined` if nothing loads it. */
  request(file: string): string | undefined {
    if (isBuiltin(file)) return file;
    const owner = packageOf(file);
    if (!owner) return posix(relative(this.#root, file)).replace(/^(?!\.\.\/)/, './');
    if (isKitFile(file))
      return isRuntimeFile(file) ? `./${this.#needs.addRuntime(file)}` : undefined;
    this.#needs.addPackage(owner);
    return requestFor(owner, file);
  }

  /** Code for an absolute path; `undefined` for other text, such as the path of a URL. */
  code(text: string, keys: readonly string[]): string | undefined {
    if (!isAbsolute(text)) return undefined;
    const owner = packageOf(text);
    if (!owner) return this.#isNear(text) ? this.#fromRoot(text) : undefined;

    const file = existsSync(text) ? text : text.replace(/\?.*/s, '');
    const query = text.slice(file.length);
    const suffix = query ? ` + ${quote(query)}` : '';
    const request = this.request(file);
    if (request) return `require.resolve(${quote(request)})${suffix}`;
    if (isKitFile(file))
      return gap(keys, `it names ${nameOfPath('', file)}, which works only in Neutrino Kit`).code;

    // A folder, or a file that the package's `exports` hide.
    const { name, dir } = owner;
    const known = [`${name}/package.json`, name].find((item) => resolveFrom(dir, item)) ?? name;
    const start = dirname(resolveFrom(dir, known) ?? join(dir, 'index.js'));
    const base = `${builtIn('path')}.dirname(require.resolve(${quote(known)}))`;
    return joined(base, posix(relative(start, file))) + suffix;
  }

  /** The ways in which the root may stand within longer text, such as a pattern. */
  replacements(): Replacement[] {
    const root = this.#root;
    // A root such as /app is too easily a part of a URL.
    const asText = ancestors(root).length > 2 ? [{ text: root, code: '__dirname' }] : [];
    const patterns = ['[/\\\\]', '[\\\\/]', '\\/'].map((slash) => ({
      text: root.split(/[\\/]/).map(escapeRegExp).join(slash),
      code: mark({ constant: 'rootPattern' }),
    }));
    return [...patterns, ...asText].map((item) => ({ ...item, whole: true }));
  }

  // Beside the project, only what exists or shares a folder with it is taken for a path.
  #isNear(path: string): boolean {
    const shared = ancestors(this.#root).find((dir) => contains(dir, path));
    if (shared === undefined || shared === this.#root) return shared !== undefined;
    return dirname(shared) !== shared || (existsSync(path) && dirname(path) !== path);
  }

  #fromRoot(path: string): string {
    const route = posix(relative(this.#root, path));
    return joined('__dirname', /[\\/]$/.test(path) ? `${route || '.'}/` : route);
  }
}
