#!/usr/bin/env node
import { ConfigurationError, loadProject } from '@neutrino-kit/core';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { writeTsconfig } from './write';

const USAGE = `Usage: rewrite-tsconfig [options]

Writes tsconfig.json from .neutrinorc.js.

  --check          write nothing; fail if the file is out of date
  --force          replace a file that was written by hand
  --target <name>  write tsconfig.<name>.json, for one of several targets
  --config <file>  the config file (default: the nearest .neutrinorc.js)
  --mode <mode>    the mode to evaluate it in (default: production)
  --help           print this`;

async function main(): Promise<void> {
  const [flag, text] = [{ type: 'boolean' }, { type: 'string' }] as const;
  const { values } = parseArgs({
    options: {
      check: flag,
      force: flag,
      help: { ...flag, short: 'h' },
      target: text,
      config: text,
      mode: text,
    },
  });
  if (values.help) return console.log(USAGE);

  // A fixed mode, so that the file does not depend on NODE_ENV.
  const { config, mode = 'production', ...options } = values;
  const project = await loadProject(config, { mode, target: options.target });
  const tsconfig = project.output('tsconfig') as object;
  const [
    {
      options: { root },
    },
  ] = project.targets.filter(({ outputHandlers }) => outputHandlers.has('tsconfig'));
  const { file, status } = writeTsconfig(root, tsconfig, options);
  const name = relative('.', file);
  if (status === 'stale')
    throw new ConfigurationError(`${name} is out of date. Run: rewrite-tsconfig`);
  console.log(status === 'written' ? `Wrote ${name}.` : `${name} is up to date.`);
}

main().catch((error: NodeJS.ErrnoException) => {
  if (error.code?.startsWith('ERR_PARSE_ARGS')) console.error(`${error.message}\n\n${USAGE}`);
  else console.error(error instanceof ConfigurationError ? error.message : error);
  process.exitCode = 1;
});
