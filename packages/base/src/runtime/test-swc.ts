import { transformSync, type Options } from '@swc/core';
import type { Code } from './test-settings';

const NAME = String.raw`[\p{ID_Continue}$]+`;
const EXPORT_LIST = /^_export\(exports, \{$[^]*?^\}\);$/m;
const LISTED_EXPORT = new RegExp(String.raw`get (${NAME}) \(\) \{\s+return (${NAME});`, 'gu');
const ONLY_EXPORT = new RegExp(
  String.raw`^Object\.defineProperty\(exports, "(${NAME})", \{\s+enumerable: true,\s+get: function\(\) \{\s+return (${NAME});`,
  'gmu',
);
const DEFINITION =
  /^((?: {4}for\(var name in all\))?Object\.defineProperty\((?:exports, "[^"\n]+"|target, name), \{)(?=\s+enumerable: true,\s+get:)/gm;
const CONSTANT = new RegExp(String.raw`^(?:const|class|(?:async )?function\*?) (${NAME})`, 'gmu');

/**
 * SWC exports through getters that cannot be redefined, which defeats jest.spyOn and sinon.stub.
 * This makes them configurable, and turns the constant ones into plain properties, as Babel's are.
 * No line moves, so the source map holds.
 */
function replaceableExports(code: string): string {
  const constants = new Set(Array.from(code.matchAll(CONSTANT), ([, name]) => name));
  const exported = [
    ...(EXPORT_LIST.exec(code)?.[0] ?? '').matchAll(LISTED_EXPORT),
    ...code.matchAll(ONLY_EXPORT),
  ];
  const plain = exported
    .filter(([, , local]) => constants.has(local))
    .map(
      ([, name, local]) =>
        `\nObject.defineProperty(exports, "${name}", { value: ${local}, writable: true });`,
    );
  return code.replace(DEFINITION, '$1 configurable: true,') + plain.join('');
}

/** Runs SWC, and gives CommonJS or leaves the module syntax as it is. */
export function runSwc(input: Code, filename: string, options: Options, commonjs: boolean): Code {
  const { code, map } = transformSync(input.code, {
    ...options,
    filename,
    ...(commonjs && { module: { type: 'commonjs' } }),
    sourceMaps: true,
    inputSourceMap: input.map ? JSON.stringify(input.map) : false,
  });
  return { code: commonjs ? replaceableExports(code) : code, map: map && JSON.parse(map) };
}
