type Maker = ((...args: unknown[]) => unknown) & { prototype?: unknown };

/** Whether webpack would take a value as a plugin. Every function has `apply`. */
export const canApply = (value: unknown): boolean =>
  typeof (value as { apply?: unknown } | undefined)?.apply === 'function';

const FIRST_PARAMETER = /^(?:async\s+)?(?:([\w$]+)\s*=>|[^(]*\(\s*([\w$]+|\{[^}]*\})?)/;
const DEFINES_APPLY = /(?<!\.)\bapply\s*[(:,}]|\.apply\s*=/;
const HOST_MEMBER = '(?:hooks|getHook|ensureHook|webpack)\\b';

function isConstructor(maker: Maker): boolean {
  try {
    return Boolean(Reflect.construct(Object, [], maker));
  } catch {
    return false;
  }
}

/** What a function's source says that it is, so that few are called to find out. */
function kindOf(source: string): 'plugin' | 'factory' | undefined {
  const [, bare, parameter = bare ?? 'this'] = FIRST_PARAMETER.exec(source) ?? [];
  if (/^_?(compiler|resolver)$/.test(parameter) || /^async\b/.test(source)) return 'plugin';
  if (DEFINES_APPLY.test(source) || /^(opt|conf|setting)/i.test(parameter)) return 'factory';
  const name = parameter.replaceAll('$', '\\$');
  const usesHost = parameter.startsWith('{')
    ? new RegExp(`\\b${HOST_MEMBER}`).test(parameter)
    : new RegExp(`(?<![\\w$.])${name}\\.${HOST_MEMBER}|\\.apply\\(${name}\\)`).test(source);
  if (usesHost) return 'plugin';
  return /(\breturn|=>)\s*(new\b|function\b|\(?compiler\b)/.test(source) ? 'factory' : undefined;
}

/** Makes the instance from a class, a factory, a function of the compiler, or an instance. */
export function instantiate(plugin: unknown, args: unknown[] = []): unknown {
  if (typeof plugin !== 'function') return plugin;
  const maker = plugin as Maker;
  const source = Function.prototype.toString.call(maker);
  const make = (): unknown =>
    isConstructor(maker) ? Reflect.construct(maker, args) : maker(...args);
  if (args.length > 0 || /^class\b/.test(source) || canApply(maker.prototype)) return make();
  const kind = kindOf(source);
  if (kind) return kind === 'plugin' ? maker : make();
  // Only a call can tell: a function of the compiler fails without one, or returns no plugin.
  try {
    const made = make();
    const isMade = maker.length === 0 || canApply(made) || Object.keys(made ?? {}).length > 0;
    return isMade && Object(made) === made ? made : maker;
  } catch (error) {
    if (maker.length > 0) return maker;
    throw error;
  }
}
