import { createJiti } from 'jiti';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../describe';
import { ConfigurationError } from '../errors';
import { installCommand, packageName } from '../packages';
import { ancestors, escapeRegExp } from '../paths';
import { readJson, readTextFile } from '../text';
import { importFile } from './import';

const ESM_SYNTAX =
  /^\s*(import\s*[{*'"]|import\s+\w|export\s+(default|const|let|async|function)\b|export\s*\{)/m;
const CJS_GLOBALS = /\b(__dirname|__filename|require\s*[(.])/;

/** How Node would run the file; `undefined` if only jiti, which is slower to start, can. */
function nativeFormat(
  file: string,
  text: string,
  encoding: string,
): 'module' | 'commonjs' | undefined {
  const extension = extname(file);
  if (encoding !== 'utf-8' || extension.endsWith('ts')) return undefined;
  const written = ESM_SYNTAX.test(text) ? 'module' : 'commonjs';
  let expected = extension === '.mjs' ? 'module' : 'commonjs';
  for (const dir of ancestors(dirname(file))) {
    const manifest = readTextFile(join(dir, 'package.json'));
    if (!manifest) continue;
    if (manifest.encoding !== 'utf-8') return undefined;
    const isModule = readJson(join(dir, 'package.json'))?.type === 'module';
    if (extension === '.js' && isModule) expected = 'module';
    break;
  }
  if (written !== expected || (written === 'module' && CJS_GLOBALS.test(text))) return undefined;
  return written;
}

function run(file: string, async: boolean): unknown {
  const content = readTextFile(file);
  if (!content)
    throw new ConfigurationError(`The config file ${file} does not exist. Check its path.`);
  const format = nativeFormat(file, content.text, content.encoding);
  if (format === 'module' && async) return importFile(file);
  if (format) return createRequire(file)(file);
  return createJiti(file, { interopDefault: true, sourceMaps: false }).evalModule(content.text, {
    filename: file,
    async,
    forceTranspile: true,
  });
}

function adviceFor(error: unknown, file: string): string {
  const { code } = Object(error) as NodeJS.ErrnoException;
  if (code === 'ERR_REQUIRE_ASYNC_MODULE' || /await is only valid/.test(messageOf(error))) {
    return '\nA config with top-level await needs await neutrino.load(), or the neutrino command.';
  }
  const request = /Cannot find (?:module|package) '([^']+)'/.exec(messageOf(error))?.[1];
  const name = request && packageName(request);
  if (!name) return '';
  if (name.startsWith('@neutrinojs/'))
    return '\nThat is a Neutrino 9 package. Run: neutrino migrate';
  return `\nRun: ${installCommand(dirname(file), [name])}`;
}

// Node names no line for a syntax error in an ES module; jiti's parser does.
function syntaxErrorLine(file: string): string | undefined {
  const source = readTextFile(file)?.text ?? '';
  const jiti = createJiti(file, { fsCache: false });
  const code = jiti.transform({ source, filename: file, async: true, ts: false });
  return /^exports\.__JITI_ERROR__ = .*"line":(\d+)/.exec(code)?.[1];
}

function located(error: unknown, file: string): ConfigurationError {
  const { stack = '', name } = Object(error) as Error;
  const places = [file, pathToFileURL(file).href].map((place) => escapeRegExp(place)).join('|');
  const lineIn = (text: string) => new RegExp(`(?:${places}):(\\d+)`).exec(text)?.[1];
  const line = lineIn(stack) ?? (name === 'SyntaxError' ? syntaxErrorLine(file) : undefined);
  const where = line ? `${file}:${line}` : file;
  if (error instanceof ConfigurationError) {
    if (line) error.message = `${where}: ${error.message}`;
    return error;
  }
  const [reason] = messageOf(error).split('\nRequire stack:');
  // A syntax error in a file that the config requires starts its stack with that file's line.
  const other =
    !lineIn(stack.split('\n')[0]) &&
    name === 'SyntaxError' &&
    /^.+:\d+$/m.exec(stack.split('\n')[0]);
  const message = `${where}: ${reason}${other ? ` (${other[0]})` : ''}${adviceFor(error, file)}`;
  return new ConfigurationError(message, { cause: error });
}

/** What the config file exports. */
export function evaluate(file: string): unknown {
  try {
    return run(file, false);
  } catch (error) {
    throw located(error, file);
  }
}

/** Like `evaluate`, for a file that may use top-level await. */
export async function evaluateAsync(file: string): Promise<unknown> {
  try {
    return await run(file, true);
  } catch (error) {
    throw located(error, file);
  }
}
