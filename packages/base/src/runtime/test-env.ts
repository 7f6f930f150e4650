/** Gives tests the variables that the build exposes. The process's own values win. */
export function exposeEnv(env: Record<string, unknown>): void {
  const typed = new Map<string | symbol, unknown>();
  for (const [name, value] of Object.entries(env)) {
    if (process.env[name] !== undefined) continue;
    process.env[name] = String(value);
    if (typeof value !== 'string') typed.set(name, value);
  }
  if (typed.size === 0) return;
  // The build keeps a default such as `false` as it is, where process.env would make it 'false'.
  process.env = new Proxy(process.env, {
    get(real, name) {
      const value: unknown = Reflect.get(real, name);
      return typed.has(name) && value === String(typed.get(name)) ? typed.get(name) : value;
    },
    set: (real, name, value) => Reflect.set(real, name, value),
  });
}

// As a setup file of Jest, this module is handed the variables in a global.
exposeEnv(Reflect.get(globalThis, '__EXPOSED_ENV__') ?? {});
