import { ConfigurationError } from '@neutrino-kit/core';
import { quote } from './tree';

const SEGMENT =
  /\.?([^.[\]()'"]+)|[[(]\s*(?:'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)"|(\d+))\s*[\])]/y;

/** The keys of `a.b`, `a['b.c'][0]` or `neutrino.config.module.rule('compile')`. */
export function parsePath(text: string): string[] {
  const path = text.trim().replace(/^(?:neutrino\.)?config\./, '');
  const keys: string[] = [];
  SEGMENT.lastIndex = 0;
  do {
    const [match, bare, single, double, index] = SEGMENT.exec(path) ?? [];
    if (!match) {
      throw new ConfigurationError(
        `"${text}" is not a path. Write one such as output.publicPath, module.rule.compile or resolve.alias['a.b'].`,
      );
    }
    keys.push(bare ?? index ?? (single ?? double).replace(/\\(.)/g, '$1'));
  } while (SEGMENT.lastIndex < path.length);
  return keys;
}

/** The text that `parsePath` reads as these keys. */
export const formatPath = (keys: readonly string[]): string =>
  keys
    .map((key) =>
      /^\d+$/.test(key) ? `[${key}]` : /^[^.[\]()'"\s]+$/.test(key) ? `.${key}` : `[${quote(key)}]`,
    )
    .join('')
    .replace(/^\./, '');
