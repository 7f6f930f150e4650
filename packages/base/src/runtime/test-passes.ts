import type { ParserOptions, PluginItem, TransformOptions } from '@babel/core';
import type { Options, ParserConfig } from '@swc/core';
import { compileFunction } from 'node:vm';
import { runBabel, STANDALONE, toCommonJs } from './test-babel';
import type { Code, Settings } from './test-settings';
import { runSwc } from './test-swc';

/** What a test runner asks for one file. */
export interface Request {
  filename: string;
  /** The extension that decides the syntax, where it is not the file's own. */
  lang?: string;
  /** Leaves `import` and `export` as they are. */
  esm?: boolean;
  /** Gives a Babel plugin that adds coverage counters to code with this source map. */
  instrument?(map: object | undefined): [path: string, options: object];
  /** Babel presets that the runner needs, such as the one that hoists `jest.mock`. */
  presets?: (string | (() => object))[];
}

// SWC's CommonJS keeps most of import.meta, and lets a module's names clash with Node's.
const BEYOND_SWC = /\bimport\.meta\b|\b(?:const|let|class)\s+(?:module|__dirname|__filename)\b/;

function parserPlugins(parser: ParserConfig): ParserOptions['plugins'] {
  const { syntax, jsx, tsx, decorators, exportDefaultFrom } = parser as unknown as Record<
    string,
    unknown
  >;
  return [
    syntax === 'typescript' && 'typescript',
    (jsx || tsx) && 'jsx',
    ...(decorators ? ['decorators', 'decoratorAutoAccessors'] : []),
    exportDefaultFrom && 'exportDefaultFrom',
  ].filter(Boolean) as ParserOptions['plugins'];
}

const lastPresets = ({ esm, presets = [] }: Request): PluginItem[] => [
  ...(esm ? [] : [toCommonJs]),
  ...presets,
];

function withSwc(input: Code, options: Options, request: Request): Code {
  const { filename, esm, instrument, presets = [] } = request;
  const babel = (code: Code, own: TransformOptions): Code =>
    runBabel(code, filename, { ...STANDALONE, ...own }) as Code;
  // Counters go into the source, so that they count what Babel's would and no generated code.
  // Recovery lets decorators of parameters through; SWC reports what is really wrong.
  const parserOpts = {
    plugins: parserPlugins(options.jsc?.parser as ParserConfig),
    errorRecovery: true,
  };
  const source = instrument
    ? babel(input, { parserOpts, plugins: [instrument(input.map)] })
    : input;
  if (presets.length === 0 && !BEYOND_SWC.test(input.code))
    return runSwc(source, filename, options, !esm);
  return babel(runSwc(source, filename, options, false), { presets: lastPresets(request) });
}

/** Compiles a source file for this Node, as the build would for its targets. */
export function compile(input: Code, { compiler }: Settings, request: Request): Code {
  const { filename, lang, instrument } = request;
  const name = lang ? `${filename}.${lang}` : filename;
  if (compiler.name === 'swc') {
    const { js, ts = js, tsx = js } = compiler.options;
    return withSwc(input, /\.[cm]?ts$/.test(name) ? ts : name.endsWith('.tsx') ? tsx : js, request);
  }
  const options = compiler.options as TransformOptions;
  const additions = (own: TransformOptions): TransformOptions => ({
    ...own,
    plugins: [...(instrument ? [instrument(input.map)] : []), ...(own.plugins ?? [])],
    // Presets run last to first.
    presets: [...lastPresets(request), ...(own.presets ?? [])],
  });
  // The build reads the modules of a file that Babel ignores, too.
  const { code, map } = (runBabel(input, name, additions(options)) ??
    runBabel(input, name, additions(STANDALONE))) as Code;
  return { code, map: map && lang ? { ...map, sources: [filename] } : map };
}

const MODULE_SYNTAX =
  /(?:^|[;}]|\*\/)[ \t]*(?:import\s*[{*'"]|import\s+[\w$]|export\s*[{*]|export\s+(?:default|const|let|var|class|function|async)\b)/m;

// The pattern also finds such words in a comment or a string.
function isCommonJs(code: string): boolean {
  try {
    return Boolean(compileFunction(code));
  } catch {
    return false;
  }
}

/** A dependency as CommonJS. Only an ES module changes, and only in its imports and exports. */
export function compileDependency(code: string, filename: string): Code {
  if (!MODULE_SYNTAX.test(code) || isCommonJs(code)) return { code };
  const options: Options = {
    swcrc: false,
    isModule: 'unknown',
    jsc: { target: 'esnext', parser: { syntax: 'ecmascript' } },
  };
  try {
    return withSwc({ code }, options, { filename });
  } catch (cause) {
    throw new SyntaxError(
      `${filename} is not plain JavaScript. If its package ships source, list it in the build preset's transpileDependencies.\n${(cause as Error).message ?? cause}`,
    );
  }
}
