import { resolveFrom } from '@neutrino-kit/core/packages';
import { basename, sep } from 'node:path';
import { isKitFile, packageOf } from './packages';

/** Where a value is exported: `require(file)`, and then each key. */
export interface Export {
  file: string;
  keys: string[];
}

const ENTRY_DEPTH = 4;
/** The modules of Node that a config's functions tend to use. */
const BUILT_IN = 'path fs fs/promises url os crypto util child_process http https zlib'.split(' ');

const isReference = (value: unknown): value is object => Object(value) === value;

/** Whether a file of the kit is one that works without the rest, and so can be copied. */
export const isRuntimeFile = (file: string): boolean =>
  file.includes(`${sep}dist${sep}runtime${sep}`);

function propertiesOf(value: object): [string, unknown][] {
  // Compilers turn exports into getters. Other getters may load modules or print warnings.
  const compiled = Object.hasOwn(value, '__esModule');
  return Object.keys(value).flatMap((key): [string, unknown][] => {
    try {
      return compiled || !Object.getOwnPropertyDescriptor(value, key)?.get
        ? [[key, Reflect.get(value, key)]]
        : [];
    } catch {
      return [];
    }
  });
}

const entries = new Map<string, string | undefined>();

/** The main file of the package that holds `file`; a project's own file is its own entry. */
function entryOf(file: string): string | undefined {
  const owner = packageOf(file);
  if (!owner) return file;
  if (!entries.has(owner.dir)) entries.set(owner.dir, resolveFrom(owner.dir, owner.name));
  return entries.get(owner.dir);
}

/** Finds the module that exports a class, a function or a plugin object, among those that are loaded. */
export class Exports {
  readonly #index = new Map<unknown, Export>();
  readonly #seen = new Set<string>();
  readonly #isHidden: (file: string) => boolean;

  /** `isHidden` tells the files to leave out, such as the config. */
  constructor(isHidden: (file: string) => boolean = () => false) {
    this.#isHidden = isHidden;
    const files = BUILT_IN.map((name) => `node:${name}`);
    this.#walk(
      files.map((file) => [require(file), { file, keys: [] }]),
      1,
    );
  }

  find(value: object): Export | undefined {
    this.#update();
    const found = this.#index.get(value);
    const entry = found && entryOf(found.file);
    if (!found || !entry || entry === found.file || isKitFile(entry)) return found;
    // webpack exports its plugins through getters.
    const names = [(value as { name?: unknown }).name, basename(found.file, '.js')];
    const key = names.find(
      (name) => typeof name === 'string' && require.cache[entry]?.exports?.[name] === value,
    );
    return key ? { file: entry, keys: [key as string] } : found;
  }

  #update(): void {
    const files = Object.keys(require.cache).filter((file) => !this.#seen.has(file));
    files.forEach((file) => this.#seen.add(file));
    const usable = files.filter((file) =>
      isKitFile(file) ? isRuntimeFile(file) : !this.#isHidden(file),
    );
    const [main, inner] = [true, false].map((wanted) =>
      usable.filter((file) => (entryOf(file) === file) === wanted),
    );
    // A package's own exports come first, and the shorter route before the longer.
    const deeper = this.#walk(this.#roots(main), 1);
    this.#walk(this.#roots(inner), 1);
    this.#walk(deeper, ENTRY_DEPTH - 2);
  }

  #roots(files: readonly string[]): [unknown, Export][] {
    return files.map((file) => [require.cache[file]?.exports, { file, keys: [] }]);
  }

  /** Indexes values and their properties to a depth, and gives the level below that. */
  #walk(level: [unknown, Export][], depth: number): [unknown, Export][] {
    const next = level.flatMap(([value, place]) => {
      if (!isReference(value) || this.#index.has(value) || ArrayBuffer.isView(value)) return [];
      this.#index.set(value, place);
      return propertiesOf(value)
        .filter(([, child]) => isReference(child))
        .map(([key, child]): [unknown, Export] => [
          child,
          { file: place.file, keys: [...place.keys, key] },
        ]);
    });
    return depth > 0 ? this.#walk(next, depth - 1) : next;
  }
}
