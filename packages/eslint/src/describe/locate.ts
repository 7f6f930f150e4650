import { ConfigurationError } from '@neutrino-kit/core';
import { installCommand, packageName, resolveFrom } from '@neutrino-kit/core/packages';
import { dirname, isAbsolute } from 'node:path';

const TYPESCRIPT_ESLINT = 'typescript-eslint';

/** Packages whose latest version needs a newer Node or Babel. */
const RANGES: Record<string, string> = { '@babel/eslint-parser': '@7' };

const isTypescript = (request: string): boolean => request.startsWith(`@${TYPESCRIPT_ESLINT}/`);

/** Finds what a configuration names, and gathers what is missing into one install command. */
export class Locator {
  readonly #root: string;
  readonly #missing = new Set<string>();

  constructor(root: string) {
    this.#root = root;
  }

  /** Resolves a request from the first folder that has it. */
  find(request: string, dirs: readonly string[] = []): string | undefined {
    const first = (wanted: string, from: readonly string[]): string | undefined =>
      from.reduce<string | undefined>((found, dir) => found ?? resolveFrom(dir, wanted), undefined);
    const all = [...dirs, this.#root];
    if (request.startsWith('.') || isAbsolute(request)) {
      const file = first(request, all);
      if (file) return file;
      throw new ConfigurationError(
        `The ESLint configuration names ${request}, which does not exist in ${all[0]}. Correct the path.`,
      );
    }
    // The project installs typescript-eslint, and a strict package manager hides that package's parts.
    const umbrella = isTypescript(request) && first(TYPESCRIPT_ESLINT, all);
    const file = first(request, [...all, ...(umbrella ? [dirname(umbrella)] : []), __dirname]);
    if (!file)
      this.#missing.add(
        isTypescript(request) ? TYPESCRIPT_ESLINT : (packageName(request) ?? request),
      );
    return file;
  }

  /** Throws, with the install command, if anything was not found. */
  assertFound(): void {
    const names = [...this.#missing];
    if (names.length === 0) return;
    throw new ConfigurationError(
      `The ESLint configuration needs ${names.join(', ')}, which ${names.length > 1 ? 'are' : 'is'} not installed. ` +
        `Run: ${installCommand(
          this.#root,
          names.map((name) => name + (RANGES[name] ?? '')),
        )}`,
    );
  }
}
