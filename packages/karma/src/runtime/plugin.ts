// A Karma plugin for what karma-webpack leaves undone: the bundle's assets, styles and source map.
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isAbsolute, join, relative, sep } from 'node:path';
import { unescape } from 'node:querystring';
import { literalGlob } from './glob';

interface Config {
  files: { pattern: string; included?: boolean; served?: boolean; watched?: boolean }[];
  webpack: { output: { path: string } };
}

type ServeFile = (
  file: string,
  range: string | undefined,
  response: ServerResponse,
  transform: undefined,
  content: undefined,
  noCache: true,
) => void;

const injected = (factory: (...args: never[]) => unknown, ...$inject: string[]): unknown[] => [
  'factory',
  Object.assign(factory, { $inject }),
];

// karma-webpack puts all modules in the chunk `commons`, and loads its script but not its styles.
function prepare({ files, webpack: { output } }: Config): void {
  mkdirSync(output.path, { recursive: true });
  writeFileSync(join(output.path, 'commons.css'), '');
  files.unshift({
    pattern: join(output.path, 'commons.css'),
    included: true,
    served: true,
    watched: false,
  });
}

// Frameworks list their own files by path, and Karma reads each path as a glob.
function escapePaths({ files }: Config): void {
  for (const file of files) if (existsSync(file.pattern)) file.pattern = literalGlob(file.pattern);
}

const serveOutput =
  ({ webpack: { output } }: Config, serveFile: ServeFile) =>
  (request: IncomingMessage, response: ServerResponse, next: () => void): void => {
    const file = join(output.path, unescape((request.url ?? '').replace(/\?.*/s, '')));
    const route = relative(output.path, file);
    const inside = !isAbsolute(route) && route.split(sep)[0] !== '..';
    if (inside && existsSync(file) && statSync(file).isFile())
      serveFile(file, request.headers.range, response, undefined, undefined, true);
    else next();
  };

const attachMap =
  () =>
  (
    content: string,
    file: { originalPath: string; sourceMap?: unknown },
    done: (content: string) => void,
  ): void => {
    const map = `${file.originalPath}.map`;
    if (content && existsSync(map)) file.sourceMap = JSON.parse(readFileSync(map, 'utf8'));
    done(content);
  };

module.exports = {
  'framework:bundle-output': injected(prepare, 'config'),
  'framework:literal-paths': injected(escapePaths, 'config'),
  'middleware:bundle-output': injected(serveOutput, 'config', 'serveFile'),
  'preprocessor:bundle-map': injected(attachMap),
};
