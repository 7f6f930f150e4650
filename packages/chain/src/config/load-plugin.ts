import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { ChainError } from '../errors';

/** A plugin that was given by path. */
export interface LoadedPlugin {
  plugin: unknown;
  path: string;
  /** The dotted name of the export, unless it is the module itself. */
  exported: string | undefined;
}

type Maker = ((...args: unknown[]) => unknown) & { prototype?: { apply?: unknown } };

const canApply = (value: unknown): boolean =>
  typeof (value as { apply?: unknown } | undefined)?.apply === 'function';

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
  const classes = Object.keys(module).filter((name) =>
    canApply((module[name] as Maker | undefined)?.prototype),
  );
  return classes.length === 1 ? classes[0] : undefined;
}

/** Loads `path` or `path#Export`. `accessor` names the plugin in errors. */
export function loadPlugin(request: string, accessor: string): LoadedPlugin {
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
  const exported = named ?? (canApply(module) ? undefined : onlyExport(module));
  const plugin =
    exported?.split('.').reduce<unknown>((owner, name) => Object(owner)[name], module) ??
    (named ? undefined : module);
  if (canApply(plugin)) return { plugin, path, exported };
  throw new ChainError(
    `${accessor}: ${file} has no plugin ${named ? `named ${named}` : 'as its main export'}. Name the export, as in '${file}#MyPlugin'.`,
  );
}

/** Makes the instance from a class, a factory, a function of the compiler, or an instance. */
export function instantiate(plugin: unknown, args: unknown[] = []): unknown {
  if (typeof plugin !== 'function') return plugin;
  const maker = plugin as Maker;
  const source = Function.prototype.toString.call(maker);
  if (source.startsWith('class') || canApply(maker.prototype))
    return Reflect.construct(maker, args);
  const make = (): unknown => (maker.prototype ? Reflect.construct(maker, args) : maker(...args));
  if (args.length > 0) return make();
  if (/^[^(=]*\(?\s*\b(compiler|resolver)\b/.test(source)) return maker;
  // Nothing else tells a factory from a function of the compiler, which fails without one.
  try {
    const made = make();
    return canApply(made) || Object.keys(made ?? {}).length > 0 || (maker.length === 0 && made)
      ? made
      : maker;
  } catch (error) {
    if (maker.length > 0) return maker;
    throw error;
  }
}
