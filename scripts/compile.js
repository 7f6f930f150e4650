// Compiles one TypeScript file to CommonJS and its declarations.
const fs = require('node:fs');
const path = require('node:path');
const swc = require('@swc/core');

const OPTIONS = {
  swcrc: false,
  jsc: {
    parser: { syntax: 'typescript' },
    target: 'es2023',
    transform: { useDefineForClassFields: true },
    experimental: { emitIsolatedDts: true },
  },
  module: {
    type: 'commonjs',
    // A module loads when one of its names is first used, so each tool pays only for its adapter.
    lazy: { patterns: ['.*'] },
    ignoreDynamic: true,
    // Lets `import { name } from` find the names.
    exportInteropAnnotation: true,
  },
};

// `require('@neutrino-kit/react')` is the factory itself, with the named exports on it.
const DEFAULT_AS_EXPORTS = `module.exports = Object.defineProperties(exports.default, Object.getOwnPropertyDescriptors(exports));\n`;

// What an entry requires, and so on down, loads through core's faster `require`.
const QUICK_REQUIRE = `require = require("@neutrino-kit/core/startup").quickRequire(module, require);`;

function exportedNames(declarations) {
  return swc.parseSync(declarations, { syntax: 'typescript', dts: true }).body.flatMap((node) => {
    if (node.type.startsWith('ExportDefault')) return ['default'];
    if (node.type === 'ExportAllDeclaration') throw new Error('An entry must name its exports.');
    if (node.type === 'ExportNamedDeclaration') {
      return node.specifiers.map(({ exported, orig }) => (exported ?? orig).value);
    }
    if (node.type !== 'ExportDeclaration') return [];
    const { declarations: variables = [node.declaration] } = node.declaration;
    return variables.map(({ id, identifier }) => (id ?? identifier).value);
  });
}

// Only a function or a class merges with a namespace, so the default export is restated as one.
function entryDeclarations(request, names, isClass) {
  if (!names.includes('default')) return `export * from '${request}';\n`;
  const named = [...new Set(names)].filter((name) => name !== 'default').join(', ');
  return [
    `import _default, { ${named} } from '${request}';`,
    isClass
      ? 'declare class _main extends _default {}'
      : 'declare function _main(...args: Parameters<typeof _default>): ReturnType<typeof _default>;',
    `declare namespace _main {\n  export { ${named} };\n}`,
    'export = _main;\n',
  ].join('\n');
}

/** The contents of the `.js`, the `.d.ts` and, for a package's entry, the `.entry.d.ts`. */
function compile(file, isEntry, hasCore) {
  const source = fs.readFileSync(file, 'utf8');
  const { code, output } = swc.transformSync(source, { ...OPTIONS, filename: file });
  const declarations = JSON.parse(output).__swc_isolated_declarations__;
  if (!isEntry) return [code, declarations];

  const names = exportedNames(declarations);
  const isClass = /^export default (class )?[A-Z]/m.test(source);
  const isQuick = hasCore && !['runtime', 'startup'].includes(path.basename(path.dirname(file)));
  const entry = isQuick ? code.replace('"use strict";', `$& ${QUICK_REQUIRE}`) : code;
  return [
    names.includes('default') ? entry + DEFAULT_AS_EXPORTS : entry,
    declarations,
    entryDeclarations(`./${path.basename(file, '.ts')}.js`, names, isClass),
  ];
}

module.exports = { compile };
