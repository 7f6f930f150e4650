import type { Configuration, EntryObject } from 'webpack';
import { expectData, isData, wrong } from '../errors';
import { readPath } from '../paths';

type Description = Exclude<EntryObject[string], string | string[]>;

// What the address leaves out, the client takes from the page's own.
function hotScripts({ devServer }: Configuration): string[] {
  const { port, hot } = devServer || {};
  const query = new URLSearchParams({ hot: 'true', 'live-reload': 'true' });
  if (Number(port) > 0) query.set('port', String(port));
  return [
    `webpack-dev-server/client/index.js?${query}`,
    `webpack/hot/${hot === 'only' ? 'only-' : ''}dev-server.js`,
  ];
}

/** An entry's files with the dev server's hot client before them. A string may name one of `config.entry`. */
export function addHMRScripts(entry: string | readonly string[], config?: Configuration): string[];
export function addHMRScripts(entry: Description, config?: Configuration): Description;
export function addHMRScripts(entry: unknown, config: Configuration = {}): unknown {
  const where = 'addHMRScripts()';
  const { entry: entries } = expectData(where, 'config', config);
  const given =
    (typeof entry === 'string' && isData(entries) && readPath(entries, [entry])) || entry;
  const files: unknown[] = [isData(given) ? given.import : given].flat();
  if (!files.every((file) => typeof file === 'string')) {
    throw wrong(where, 'entry', 'a file, a list of files or an object with "import"', given);
  }
  const all = [...new Set([...hotScripts(config), ...files])];
  return isData(given) ? { ...given, import: all } : all;
}
