import type { Neutrino } from '@neutrino-kit/core';
import { writeFiles } from '@neutrino-kit/core/files';
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isByproduct } from '../bundler/files';
import type { Result } from '../commands/build';

/** A box of the treemap. */
interface Box {
  name: string;
  /** Bytes in the built file; for a module, an estimate. */
  size: number;
  gzip?: number;
  file?: true;
  children?: Box[];
}

function insert(parent: Box, [name, ...rest]: string[], size: number): void {
  parent.children ??= [];
  let box = parent.children.find(
    (child) => child.name === name && (child.children !== undefined) === rest.length > 0,
  );
  if (!box) parent.children.push((box = { name, size: 0 }));
  box.size += size;
  if (rest.length > 0) insert(box, rest, size);
}

/** Joins each folder that holds one thing with that thing. */
function collapse(box: Box): Box {
  const children = box.children?.map(collapse);
  if (children?.length !== 1 || box.file) return { ...box, children };
  return { ...children[0], name: `${box.name}/${children[0].name}` };
}

function boxesOf({ report, contents }: Result): Box[] {
  return report.files
    .filter((file) => !isByproduct(file))
    .map(({ name, size, gzip }) => {
      const box: Box = {
        name: report.name ? `${report.name}: ${name}` : name,
        size,
        gzip,
        file: true,
      };
      const modules = [...(contents?.get(name) ?? [])].filter(([, bytes]) => bytes > 0);
      const total = modules.reduce((sum, [, bytes]) => sum + bytes, 0);
      for (const [path, bytes] of modules) insert(box, path.split('/'), (bytes / total) * size);
      return collapse(box);
    });
}

/** Writes a page that needs no server or network, and gives its path. */
export function writeTreemap(
  { options }: Neutrino,
  results: readonly Result[],
  path: unknown,
): string {
  // Not in the output folder, which gets deployed.
  const file =
    typeof path === 'string'
      ? resolve(path)
      : join(options.root, 'node_modules/.cache/neutrino-kit/treemap.html');
  const data = {
    name: options.packageJson?.name ?? basename(options.root),
    children: results.flatMap(boxesOf),
  };
  const parts: Record<string, string> = {
    layout: readFileSync(
      join(require.resolve('d3-hierarchy'), '../../dist/d3-hierarchy.min.js'),
      'utf8',
    ),
    data: JSON.stringify(data).replaceAll('<', '\\u003c'),
    script: readFileSync(join(__dirname, 'page.js'), 'utf8'),
  };
  const page = readFileSync(join(__dirname, 'page.html'), 'utf8').replace(
    /\/\* (layout|data|script) \*\//g,
    (_, part: string) => parts[part],
  );
  writeFiles({ [file]: page });
  return file;
}
