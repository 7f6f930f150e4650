// A setup file: gives tests the variables that the build exposes. The process's own values win.
const exposed: Record<string, string> = Reflect.get(globalThis, '__EXPOSED_ENV__') ?? {};

for (const [name, value] of Object.entries(exposed)) process.env[name] ??= value;
