import { ConfigurationError, type Neutrino, type Translation } from '@neutrino-kit/core';
import { readTextFile } from '@neutrino-kit/core/files';
import { parse } from 'dotenv';
import { join } from 'node:path';
import { pluginOf } from './chain';
import { IDS } from './ids';

/** Set in `neutrino.shared`, this key hides the `.env` files, so that no value of theirs gets out. */
export const HIDE_ENV_FILES = 'base.hideEnvFiles';

/** The `.env` files of this mode, weakest first. They need not exist. */
export const envFiles = ({ mode, options, shared }: Neutrino): string[] =>
  shared.has(HIDE_ENV_FILES)
    ? []
    : ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`].map((name) =>
        join(options.root, name),
      );

const ASSIGNMENT =
  /^[^\S\n]*(?:export\s+)?[\w.-]+(?:[^\S\n]*=|:[^\S\n])[^\S\n]*(?:'(?:\\'|[^'])*'|"(?:\\"|[^"])*"|`(?:\\`|[^`])*`|(?!['"`\s])|$).*/gm;

// dotenv skips what it cannot read, which would leave a variable silently unset.
function readEnvFile(file: string): Record<string, string> {
  const text = readTextFile(file)?.text.replace(/\r\n?/g, '\n');
  if (!text) return {};
  const rest = text.replace(ASSIGNMENT, (match) => match.replace(/[^\n]/g, ''));
  const broken = rest.split('\n').findIndex((line) => !/^\s*(#|$)/.test(line));
  if (broken < 0) return parse(text);
  throw new ConfigurationError(
    `${file}:${broken + 1}: expected NAME=value. Correct the line, close its quotes, or start it with #.`,
  );
}

function defaultsOf(neutrino: Neutrino): Record<string, unknown> | undefined {
  const plugin = neutrino.config.plugins.get(IDS.envPlugin);
  if (pluginOf(plugin) !== 'webpack#EnvironmentPlugin') return undefined;
  const listed = (plugin?.get('args') ?? [])
    .flat()
    .flatMap((arg): [string, unknown][] =>
      typeof arg === 'string' ? [[arg, undefined]] : Object.entries(arg as object),
    );
  const fromFiles: Record<string, string> = Object.assign(
    {},
    ...envFiles(neutrino).map(readEnvFile),
  );
  return Object.fromEntries(listed.map(([name, fallback]) => [name, fromFiles[name] ?? fallback]));
}

/** The variables that `env` exposes: from the process, else a `.env` file, else their default. */
export function exposedEnv(neutrino: Neutrino): Record<string, unknown> {
  const defaults = Object.entries(defaultsOf(neutrino) ?? {});
  return Object.fromEntries(
    defaults.map(([name, fallback]) => [name, process.env[name] ?? fallback]),
  );
}

/** Makes the `.env` files' values the defaults of the listed names. No other name is exposed. */
export const translateDotenv: Translation = (config, { neutrino }) => {
  const defaults = defaultsOf(neutrino);
  if (defaults && envFiles(neutrino).some((file) => readTextFile(file)))
    config.plugin(IDS.envPlugin).tap(() => [defaults]);
};
