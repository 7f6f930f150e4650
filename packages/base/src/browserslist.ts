import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { ancestors, isFile, readJson, readTextFile } from '@neutrino-kit/core/files';
import { basename, join, resolve } from 'node:path';

type Queries = string | string[];
type Sections = Record<string, Queries | undefined>;

// Browserslist's own reader takes UTF-8 only, and skips a package.json that it cannot parse.
function sectionsIn(file: string): Sections | undefined {
  if (!isFile(file)) return undefined;
  if (basename(file) !== 'package.json') {
    const { parseConfig } = require('browserslist/node') as { parseConfig(text: string): Sections };
    try {
      return parseConfig(readTextFile(file)?.text ?? '');
    } catch (cause) {
      if (cause instanceof ConfigurationError) throw cause;
      throw new ConfigurationError(`${file}: ${(cause as Error).message}. Correct the file.`, {
        cause,
      });
    }
  }
  const value = readJson<{ browserslist?: Queries | Sections }>(file)?.browserslist;
  return typeof value === 'string' || Array.isArray(value) ? { defaults: value } : value;
}

/** The project's browserslist config, with the queries for this mode. */
export function findBrowserslist(
  neutrino: Neutrino,
): { file?: string; queries: string[] } | undefined {
  const { BROWSERSLIST, BROWSERSLIST_CONFIG, BROWSERSLIST_ENV } = process.env;
  if (BROWSERSLIST) return { queries: [BROWSERSLIST] };
  const places = BROWSERSLIST_CONFIG
    ? [[resolve(BROWSERSLIST_CONFIG)]]
    : ancestors(neutrino.options.root).map((dir) =>
        ['.browserslistrc', 'browserslist', 'package.json'].map((name) => join(dir, name)),
      );

  for (const files of places) {
    const found = files
      .map((file) => ({ file, sections: sectionsIn(file) }))
      .filter(({ sections }) => sections);
    if (found.length > 1) {
      throw new ConfigurationError(
        `${found.map(({ file }) => file).join(' and ')} both list browsers. Keep one list.`,
      );
    }
    if (found.length === 0) continue;
    const [{ file, sections }] = found;
    const queries = [
      sections?.[BROWSERSLIST_ENV || neutrino.mode] ?? sections?.defaults ?? [],
    ].flat();
    return { file, queries: queries.length > 0 ? queries : ['defaults'] };
  }
  return undefined;
}
