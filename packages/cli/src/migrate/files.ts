import { escapeRegExp, readTextFile } from '@neutrino-kit/core/files';
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import type { Plan } from './plan';

const CODE = /\.([cm]?[jt]s|[jt]sx)$/;
const PATTERNS = [
  '**/*.{js,cjs,mjs,jsx,ts,cts,mts,tsx,vue,html,ejs}',
  '**/package.json',
  '*',
  '.*',
];
const GENERATED = ['node_modules', '.git', '.yarn', '.cache'].map((name) => `**/${name}/**`);
const NOT_READ =
  /(^|[\\/])(package\.json|\.pnp\.\w+|\.eslintcache|\.env[^\\/]*|\.npmrc)$|lock|\.(md|log)$/;
const LARGEST = 1_000_000;

// Only .gitignore's plain names: those are what an output folder is listed as.
function ignoredFolders(root: string): string[] {
  const lines = readTextFile(join(root, '.gitignore'))?.text.split(/\r?\n/) ?? [];
  const names = lines.flatMap(
    (line) => /^\/?([\w.-]+(?:\/[\w.-]+)*)\/?$/.exec(line.trim())?.[1] ?? [],
  );
  return ['build', 'dist', 'coverage', ...names].map((name) => `${escapePath(name)}/**/*`);
}

/** The project's own text files: not what is installed or built, nor the packages below it. */
export class ProjectFiles {
  readonly #plan: Plan;
  /** Each file's bytes as letters, so that no encoding stops a search. */
  readonly #raw = new Map<string, string>();

  constructor(plan: Plan, config: string) {
    this.#plan = plan;
    const { root } = plan;
    const ignore = [...GENERATED, ...ignoredFolders(root)];
    const found = globSync(PATTERNS, {
      cwd: root,
      dot: true,
      ignore,
      expandDirectories: false,
      followSymbolicLinks: false,
    });
    const packages = found
      .filter((name) => name.endsWith('/package.json'))
      .map((name) => `${dirname(name)}/`);
    for (const name of found.sort()) {
      const file = resolve(root, name);
      const owner = packages.find((folder) => name.startsWith(folder));
      if (owner && name.startsWith(`${owner}.neutrinorc.`))
        plan.leave(file, 'This is the config of another package. Run neutrino migrate there too.');
      if (!owner && (CODE.test(name) ? !name.startsWith('.pnp.') : !NOT_READ.test(name)))
        this.#add(file);
    }
    this.#add(config);
  }

  /** The files whose text, as planned so far, matches. */
  mentioning(pattern: RegExp): string[] {
    const planned = new Map(
      this.#plan.changes.map(({ name, after }) => [resolve(this.#plan.root, name), after ?? '']),
    );
    return [...this.#raw].flatMap(([file, raw]) =>
      pattern.test(planned.get(file) ?? raw) ? file : [],
    );
  }

  /** The JavaScript and TypeScript files whose text matches. */
  code(pattern: RegExp): string[] {
    return this.mentioning(pattern).filter((file) => CODE.test(file));
  }

  /** The files that name this package. */
  naming(name: string): string[] {
    return this.mentioning(new RegExp(`(?<![\\w@-])${escapeRegExp(name)}(?![\\w-])`));
  }

  #add(file: string): void {
    if (statSync(file).size <= LARGEST)
      this.#raw.set(file, readFileSync(file, 'latin1').replaceAll('\0', ''));
  }
}
