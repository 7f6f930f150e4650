import * as fs from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, posix, relative, resolve } from 'node:path';
import { slashed, type Emitted } from './tsc';

/** Where the declarations come from and go. */
export interface Layout {
  root: string;
  source: string;
  output: string;
  /** Each main's source file, by name. */
  entries: Record<string, string>;
  paths: Record<string, string[]>;
  /** `m` or `c` beside `.mjs` or `.cjs` bundles, else empty. */
  flavour: string;
}

const SCRIPT = /(\.d)?\.([cm]?)[jt]sx?$/;
const STYLESHEET = /\.(css|less|s[ac]ss)$/;
// Comments are matched only to be skipped.
const REQUEST =
  /\/\*[^]*?\*\/|\/\/.*|(\bfrom\s*|\b(?:import|require)\s*\(\s*|\bdeclare module\s+|^import\s+)(["'])((?:(?!\2).)+)\2(;?)/gm;

export const isFile = (path: string): boolean => fs.existsSync(path) && fs.statSync(path).isFile();

// The paths that tsc tries for a request: an exact entry of `paths`, else the one with the longest prefix.
function candidates(request: string, importer: string, { root, paths }: Layout): string[] {
  if (/^\.\.?(\/|$)/.test(request)) return [resolve(dirname(importer), request)];
  if (Object.hasOwn(paths, request)) return paths[request].map((target) => resolve(root, target));
  const [match] = Object.keys(paths)
    .map((pattern) => pattern.split('*'))
    .filter(
      ([prefix, suffix]) =>
        suffix !== undefined &&
        request.startsWith(prefix) &&
        request.slice(prefix.length).endsWith(suffix),
    )
    .sort(([a], [b]) => b.length - a.length);
  const star = match && request.slice(match[0].length, request.length - match[1].length);
  return match
    ? paths[match.join('*')].map((target) =>
        resolve(
          root,
          target.replace('*', () => star),
        ),
      )
    : [];
}

function assetDeclaration(file: string): Emitted {
  const type = file.endsWith('.json')
    ? fs.readFileSync(file, 'utf8').trim()
    : STYLESHEET.test(file)
      ? '{ readonly [name: string]: string }'
      : 'string';
  return { text: `declare const value: ${type};\nexport default value;\n` };
}

/**
 * The files to publish, by their path under the output folder. A consumer has neither the
 * project's aliases nor its assets, so each request becomes a full relative path to a declaration.
 */
export function linkDeclarations(
  emitted: Map<string, Emitted>,
  layout: Layout,
): { files: Map<string, string>; inputs: string[] } {
  const { root, source, output, entries, flavour } = layout;
  const declarationOf = (file: string): string => file.replace(SCRIPT, '.d.$2ts');
  const queue = new Map(Object.entries(entries).map(([name, file]) => [name, declarationOf(file)]));
  const modules = new Map(emitted);
  const inputs: string[] = [];

  function find(path: string): string | undefined {
    const stems = [path, join(path, 'index')].flatMap((stem) =>
      ['ts', 'mts', 'cts'].map((ending) => `${stem}.d.${ending}`),
    );
    const file = [declarationOf(path), ...stems].find(
      (name) => /\.d\.[cm]?ts$/.test(name) && (modules.has(name) || isFile(name)),
    );
    // tsc does not copy declarations that were written by hand.
    if (file && !modules.has(file)) {
      modules.set(file, { text: fs.readFileSync(file, 'utf8') });
      inputs.push(file);
    }
    return file;
  }

  function place(file: string): string {
    const known = [...queue].find(([, other]) => other === file)?.[0];
    if (known) return known;
    const inSource = relative(source, file);
    let name = slashed(
      inSource.startsWith('..') || isAbsolute(inSource)
        ? join('_', relative(root, file))
        : inSource,
    )
      .replace(SCRIPT, '')
      .replaceAll('../', '_/');
    while (queue.has(name)) name += '_';
    queue.set(name, file);
    return name;
  }

  const files = new Map<string, string>();
  for (const [name, file] of queue) {
    const { text, map } = modules.get(file) ?? { text: fs.readFileSync(file, 'utf8') };
    const linked = text.replace(
      REQUEST,
      (match, lead: string | undefined, quote: string, request: string, end: string) => {
        if (!lead) return match;
        const forEffect = /^import\s+$/.test(lead);
        const paths = candidates(request.replace(/\?.*/, ''), file, layout);
        // An alias of a package keeps its name: the consumer installs packages.
        const own = paths.filter(
          (path) =>
            !/[\\/]node_modules[\\/]/.test(path.slice(path.startsWith(root) ? root.length : 0)),
        );
        let target = own.map(find).find(Boolean);
        const asset = own.find((path) => isFile(path) && !SCRIPT.test(path));
        if (forEffect && !target && (asset ?? STYLESHEET.test(request))) return '';
        if (!target && asset && extname(asset) !== '.vue')
          modules.set((target = `${asset}.d.ts`), assetDeclaration(asset));
        if (!target) return match;
        const route = posix.relative(posix.dirname(`/${name}`), `/${place(target)}.${flavour}js`);
        return `${lead}${quote}${route.startsWith('../') ? '' : './'}${route.replaceAll(quote, `\\${quote}`)}${quote}${end}`;
      },
    );

    const path = `${name}.d.${flavour}ts`;
    files.set(
      path,
      linked.replace(/^\/\/# sourceMappingURL=.*/m, () =>
        map ? `//# sourceMappingURL=${encodeURI(basename(path))}.map` : '',
      ),
    );
    if (!map) continue;
    const sources = map.sources.map((original) =>
      slashed(relative(dirname(join(output, path)), original)),
    );
    files.set(`${path}.map`, JSON.stringify({ ...map, file: basename(path), sources }));
  }
  const originals = [...emitted.keys()].flatMap((file) =>
    ['ts', 'tsx'].map((ending) => file.replace(/\.d\.([cm]?)ts$/, `.$1${ending}`)),
  );
  return { files, inputs: [...inputs, ...originals.filter(isFile)] };
}
