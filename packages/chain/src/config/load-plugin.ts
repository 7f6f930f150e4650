import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { ChainError } from '../errors';
import { canApply } from './instantiate';

/** A plugin that was given by path. */
export interface LoadedPlugin {
  plugin: unknown;
  path: string;
  /** The dotted name of the export, unless it is the module itself. */
  exported: string | undefined;
}

function resolve(request: string): string {
  if (isAbsolute(request)) return request;
  try {
    return createRequire(join(process.cwd(), 'index.js')).resolve(request);
  } catch {
    return request;
  }
}

function onlyExport(module: Record<string, unknown>): string | undefined {
  if (canApply(module.default)) return 'default';
  const names = Object.keys(module).filter((name) => canApply(module[name]));
  const classes = names.filter((name) => canApply(Object(module[name]).prototype));
  const candidates = classes.length > 0 ? classes : names;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** The plugin of a module that is not itself one; any other value as it is. */
export function pluginIn(value: unknown): unknown {
  const name = canApply(value) ? undefined : onlyExport(Object(value));
  return name === undefined ? value : Object(value)[name];
}

/** Loads `path` or `path#Export`. `accessor` names the plugin in errors. */
export function loadPlugin(request: string, accessor: string, findsExport: boolean): LoadedPlugin {
  const [, file = request, named] =
    (!existsSync(request) && /^(.+)#([\w$.]+)$/s.exec(request)) || [];
  const path = resolve(file);
  let module: Record<string, unknown>;
  try {
    module = require(path);
  } catch (cause) {
    const reason = String((cause as Error).message).split('\n')[0];
    throw new ChainError(
      `${accessor} cannot load ${file}: ${reason}. Install it, or correct the path.`,
      { cause },
    );
  }
  if (!named && !findsExport) return { plugin: module, path, exported: undefined };
  const exported = named ?? (canApply(module) ? undefined : onlyExport(Object(module)));
  const plugin =
    exported?.split('.').reduce<unknown>((owner, name) => Object(owner)[name], module) ??
    (named ? undefined : module);
  if (canApply(plugin)) return { plugin, path, exported };
  throw new ChainError(
    `${accessor}: ${file} has no plugin ${named ? `named ${named}` : 'as its main export'}. Name the export, as in '${file}#MyPlugin'.`,
  );
}
