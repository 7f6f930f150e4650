import { ConfigurationError } from '@neutrino-kit/core';
import { encodeTextFile, readTextFile, writeFiles, type TextFile } from '@neutrino-kit/core/files';
import { relative, sep } from 'node:path';

/** A file's text before and after; `undefined` where it does not exist. */
export interface Change {
  name: string;
  before: string | undefined;
  after: string | undefined;
}

/** The migration, held in memory until all of it is known. */
export class Plan {
  /** Whether the project was still on Neutrino 9. */
  old = false;
  readonly #saved = new Map<string, TextFile | undefined>();
  readonly #changed = new Map<string, TextFile | undefined>();
  readonly #todo = new Set<string>();

  constructor(readonly root: string) {}

  /** A file's path from the root. */
  name(file: string): string {
    return relative(this.root, file).split(sep).join('/');
  }

  /** A file's text, as planned so far. */
  read(file: string): string | undefined {
    return this.#current(file)?.text;
  }

  /** Plans a file's text. It is saved the way that the file `like` is. */
  write(file: string, text: string, like: string = file): void {
    this.#current(file);
    this.#changed.set(file, { encoding: 'utf-8', bom: false, ...this.#current(like), text });
  }

  remove(file: string): void {
    this.#current(file);
    this.#changed.set(file, undefined);
  }

  /** Notes something that the user must do. */
  leave(file: string | undefined, what: string): void {
    this.#todo.add(file ? `${this.name(file)}: ${what}` : what);
  }

  get todo(): string[] {
    return [...this.#todo];
  }

  get changes(): Change[] {
    return this.#files().map((file) => ({
      name: this.name(file),
      before: this.#saved.get(file)?.text,
      after: this.#changed.get(file)?.text,
    }));
  }

  /** Writes every change, or none. */
  commit(): void {
    const contents = this.#files().map((file) => {
      if (readTextFile(file)?.text !== this.#saved.get(file)?.text)
        throw new ConfigurationError(
          `${file} changed meanwhile, so nothing was written. Run again.`,
        );
      const content = this.#changed.get(file);
      return [file, content ? encodeTextFile(content) : null] as const;
    });
    // Removals come last, so that even a killed process loses no text.
    writeFiles(Object.fromEntries(contents.sort(([, a], [, b]) => Number(!a) - Number(!b))));
  }

  #files(): string[] {
    return [...this.#changed.keys()]
      .filter((file) => this.#changed.get(file)?.text !== this.#saved.get(file)?.text)
      .sort();
  }

  #current(file: string): TextFile | undefined {
    if (!this.#saved.has(file)) this.#saved.set(file, readTextFile(file));
    return (this.#changed.has(file) ? this.#changed : this.#saved).get(file);
  }
}
