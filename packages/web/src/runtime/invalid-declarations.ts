import type { Compiler } from 'webpack';

const TOKEN =
  /\\[^]|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\((?:\\[^]|[^"')\\])*\)|[(){};]/gi;
const VALID = /^\s*(?:$|@|(?:[\w\u0080-\uffff-]|\\[^])+\s*:)/;

/** Where a stylesheet has declarations that browsers skip, such as `*zoom: 1`: `[start, end)`. */
export function findInvalid(css: string): [number, number][] {
  const found: [number, number][] = [];
  // For each open block, whether it is the value of a custom property, which may hold anything.
  const blocks: boolean[] = [];
  let start = 0;
  let parentheses = 0;
  for (const { 0: token, index } of css.matchAll(TOKEN)) {
    if (token === '(') parentheses += 1;
    else if (token === ')') parentheses = Math.max(parentheses - 1, 0);
    if (parentheses > 0 || !['{', '}', ';'].includes(token)) continue;
    const text = css.slice(start, index).replace(/\/\*[^]*?\*\//g, '');
    if (token === '{') blocks.push(blocks.at(-1) === true || /^\s*--[^:]*:/.test(text));
    else if (blocks.at(-1) === false && !VALID.test(text)) found.push([start, index]);
    if (token === '}') blocks.pop();
    start = index + 1;
  }
  return found;
}

/** Removes them before Lightning CSS runs, which would also drop the valid ones before them. */
export class InvalidDeclarationsPlugin {
  apply(compiler: Compiler): void {
    const { Compilation, sources } = compiler.webpack;
    const name = InvalidDeclarationsPlugin.name;
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE;
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage }, (assets) => {
        for (const file of Object.keys(assets).filter((key) => /\.css(\?.*)?$/i.test(key))) {
          const original = assets[file];
          const ranges = findInvalid(original.source().toString());
          if (ranges.length === 0) continue;
          const source = new sources.ReplaceSource(original);
          for (const [from, to] of ranges) source.replace(from, to - 1, '');
          compilation.updateAsset(file, source);
        }
      });
    });
  }
}
