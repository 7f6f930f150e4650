import { isBuiltin } from 'node:module';
import { basename, extname } from 'node:path';
import { isIdentifier, member, quote, render, type Tree } from '../tree/tree';
import { fillMarks, mark, type Mark } from './marks';
import type { Stem } from './tools/tool';

/** A config file's code, unformatted, and what it lacks. */
export interface Source {
  text: string;
  gaps: string[];
}

/** The variables that a file takes from the `.env` files, and the module that loads them. */
export interface EnvLoading {
  request: string;
  names: readonly string[];
}

const ROOT_PATTERN = String.raw`// This folder, as the source of a regular expression.
const rootPattern = __dirname.split(/[\\/]/).map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('[/\\\\]');`;

const TAKEN =
  `isProduction isServing env mode argv settings rootPattern module exports require import export default
  class function package static interface public private new in do if for let var const`.split(
    /\s+/,
  );

function nameFor(request: string): string {
  const words = request.startsWith('.') ? basename(request, extname(request)) : request;
  const name = words
    .replace(/^@rspack\/core$/, 'rspack')
    .replace(/^[^a-z]+/i, '')
    .replace(/[^a-z\d]+(.?)/gi, (_, letter: string) => letter.toUpperCase());
  return name || 'local';
}

/** The `require` statements at the top of a file. */
class Imports {
  readonly #modules = new Map<string, string>();
  readonly #named = new Map<string, Map<string, string>>();
  readonly #taken = new Set(TAKEN);

  /** Code for an export. */
  use({ request, keys, name }: Extract<Mark, { request: string }>): string {
    const [first, ...rest] = keys;
    if (first && first !== 'default' && isIdentifier(first) && request.startsWith('.')) {
      const names = this.#named.get(request) ?? new Map<string, string>();
      this.#named.set(request, names.set(first, names.get(first) ?? this.#unique(first)));
      return `${names.get(first)}${rest.map(member).join('')}`;
    }
    if (!this.#modules.has(request)) {
      const wanted = name && isIdentifier(name) ? name : nameFor(request.replace(/^node:/, ''));
      this.#modules.set(request, this.#unique(wanted));
    }
    return `${this.#modules.get(request)}${keys.map(member).join('')}`;
  }

  toString(): string {
    const patterns = [...this.#named].map(([request, names]) => [
      request,
      `{ ${[...names].map(([key, name]) => (key === name ? key : `${key}: ${name}`)).join(', ')} }`,
    ]);
    const rank = (request: string): string =>
      `${isBuiltin(request) ? 0 : request.startsWith('.') ? 2 : 1}${request}`;
    return [...this.#modules, ...patterns]
      .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
      .map(([request, target]) => `const ${target} = require(${quote(request)});`)
      .join('\n');
  }

  #unique(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name) || name in globalThis; count += 1)
      name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }
}

function bodyOf(stem: Stem, value: string, env: EnvLoading): string {
  const loader = mark({ request: env.request, keys: ['loadEnv'] });
  const load = (mode: string): string =>
    env.names.length > 0 ? `${loader}(__dirname, ${mode}, [${env.names.map(quote)}]);\n` : '';
  if (stem === 'webpack.config' || stem === 'rspack.config') {
    const conditions = Object.entries({
      isProduction: "mode === 'production'",
      isServing: `Boolean(env.${stem === 'rspack.config' ? 'RSPACK' : 'WEBPACK'}_SERVE)`,
    }).flatMap(([name, test]) => (value.includes(name) ? `const ${name} = ${test};` : []));
    return `module.exports = (env = {}, argv = {}) => {
      const mode = argv.mode || process.env.NODE_ENV || 'production';
      ${[...conditions, 'process.env.NODE_ENV = mode;'].join('\n')}
      ${load('mode')}
      return ${value};
    };`;
  }
  if (stem === 'test-compiler') {
    return `// The compiler's options by target. They hold functions, so each test worker loads them from here.
      const settings = ${value};\n\nexports.reload = (target) => settings[target];`;
  }
  return `${load(stem === 'eslint.config' ? "'production'" : "'test'")}\nmodule.exports = ${value};`;
}

/** A whole CommonJS file around a tree. */
export function sourceOf(stem: Stem, tree: Tree, env: EnvLoading): Source {
  const imports = new Imports();
  const gaps = new Set<string>();
  let preamble = '';
  const body = fillMarks(bodyOf(stem, render(tree, String), env), (found) => {
    if ('request' in found) return imports.use(found);
    if ('constant' in found) {
      preamble = ROOT_PATTERN;
      return found.constant;
    }
    gaps.add(`${found.at} cannot be written: ${found.gap}.`);
    return `undefined /* TODO: ${found.gap.replace(/\*\/|\s/g, ' ')} */`;
  });
  return { text: [imports, preamble, body].join('\n\n'), gaps: [...gaps] };
}
