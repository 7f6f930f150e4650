// Bundled into the page in development: hands edited components to Prefresh.
import '@prefresh/core';
import { flush, isComponent } from '@prefresh/utils';

interface HotModule {
  id: string | number;
  exports: unknown;
  hot?: {
    data?: { preactExports?: string };
    accept(onError: () => void): void;
    dispose(save: (data: { preactExports?: string }) => void): void;
    invalidate(): void;
  };
}

type Signer = (
  type?: unknown,
  key?: string,
  forceReset?: boolean,
  getHooks?: () => unknown[],
) => unknown;

declare const location: { reload(): void };
declare const __PREFRESH__: {
  register(type: unknown, id: string): void;
  sign(type: unknown, key: unknown, forceReset: unknown, getHooks: unknown, status: string): string;
};

/** Names a component, so that its next version can take its place. */
export function register({ id }: HotModule, type: unknown, name: string): void {
  __PREFRESH__.register(type, `${id} ${name}`);
}

/** Records the hooks that one component calls. If they change, its state is reset. */
export function signer(): Signer {
  let first: unknown;
  return (type, key, forceReset, getHooks) => {
    first ??= type;
    __PREFRESH__.sign(type ?? first, key, forceReset, getHooks, type ? 'begin' : 'needsHooks');
    return type;
  };
}

/** A module's exports, if they are all components. */
function componentsOf({ exports }: HotModule): [string, unknown][] {
  try {
    const entries =
      typeof exports === 'function'
        ? Object.entries({ default: exports })
        : Object.entries(Object(exports));
    // A context is a function too, and its users must run again to get the new one.
    return entries.every(([, value]) => isComponent(value) && !('Consumer' in Object(value)))
      ? entries
      : [];
  } catch {
    // In a cycle of imports, an export may not exist yet.
    return [];
  }
}

/** Called when a module has run. One that exports only components is updated in place. */
export function ran(module: HotModule): void {
  const { hot } = module;
  if (!hot) return;
  const components = componentsOf(module);
  const names = components.map(([name]) => name).join();
  for (const [name, type] of components) register(module, type, `export ${name}`);
  if (names) {
    hot.dispose((data) => (data.preactExports = names));
    hot.accept(() => location.reload());
  }
  if (!hot.data) return;
  // Its importers hold exports that it no longer has, or lack new ones.
  if (hot.data.preactExports && hot.data.preactExports !== names) hot.invalidate();
  else if (names) flush();
}
