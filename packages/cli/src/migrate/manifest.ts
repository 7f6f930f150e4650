import { ConfigurationError } from '@neutrino-kit/core';
import { readJson } from '@neutrino-kit/core/files';
import { applyEdits, findNodeAtLocation, modify, parseTree, type Node } from 'jsonc-parser';
import { join } from 'node:path';
import type { Plan } from './plan';

export type Ranges = Record<string, string>;

export const SECTIONS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
] as const;

export type SectionName = (typeof SECTIONS)[number];

/** package.json. Only the values that are set are written anew. */
export class Manifest {
  readonly file: string;
  readonly #plan: Plan;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.file = join(plan.root, 'package.json');
    // This reader names the line of a mistake.
    const data: unknown = readJson(this.file);
    if (typeof data !== 'object' || data === null || Array.isArray(data))
      throw new ConfigurationError(`${this.file} must hold an object. Correct it, and run again.`);
  }

  get data(): Partial<Record<SectionName, Ranges>> & Record<string, unknown> {
    return JSON.parse(this.#plan.read(this.file) as string) as Manifest['data'];
  }

  /** The range of a package that the project installs. */
  range(name: string): string | undefined {
    const { dependencies, devDependencies, optionalDependencies } = this.data;
    return new Map(
      Object.entries({ ...optionalDependencies, ...devDependencies, ...dependencies }),
    ).get(name);
  }

  set(path: (string | number)[], value: unknown): void {
    const text = this.#plan.read(this.file) as string;
    const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '';
    const eol = text.includes('\r\n') ? '\r\n' : '\n';
    const printed = JSON.stringify(value, null, step).replaceAll(
      '\n',
      eol + step.repeat(path.length),
    );
    const node = findNodeAtLocation(parseTree(text) as Node, path);
    const edits = node
      ? [{ offset: node.offset, length: node.length, content: printed }]
      : modify(text, path, null, {}).map((edit) => ({
          ...edit,
          content: `${edit.content.startsWith(',') ? ',' : ''}${step && eol + step}${JSON.stringify(path[0])}: ${printed}`,
        }));
    this.#plan.write(this.file, applyEdits(text, edits));
  }
}
