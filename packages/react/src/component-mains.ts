import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

type Component = [name: string, file: string];

/** Hidden files, declarations, tests and stories lie among components, and are none. */
const BYSTANDER = /^\.|^__.+__$|\.d$|[._](test|spec|stories|story)$/;

const kindOf = (path: string) => {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
};

/** Each script in the folder, and each folder in it that has an index. */
function findComponents(neutrino: Neutrino, dir: string): Component[] {
  if (!kindOf(dir)?.isDirectory()) return [];
  const script = neutrino.regexFromExtensions();
  const found = readdirSync(dir).flatMap((child): Component[] => {
    const path = join(dir, child);
    if (kindOf(path)?.isFile())
      return script.test(child) ? [[child.replace(script, ''), path]] : [];
    const index = neutrino.options.extensions
      .map((extension) => join(path, `index.${extension}`))
      .find((file) => kindOf(file)?.isFile());
    return index ? [[child, index]] : [];
  });
  return found.filter(([name]) => !BYSTANDER.test(name));
}

function problemOf(components: Component[], dir: string): string | undefined {
  if (components.length === 0) {
    const state = kindOf(dir) ? 'holds no components' : 'does not exist';
    return `${dir} ${state}. Add one, such as Button.jsx or Button/index.jsx, or correct the option "components".`;
  }
  for (const [name, file] of components) {
    const twin = components.find((other) => other[0] === name && other[1] !== file);
    if (twin) return `${file} and ${twin[1]} are both the component "${name}". Rename one.`;
    // The bundlers put the name into a string without escaping it.
    if (JSON.stringify(name) !== `"${name}"`)
      return `${file} cannot give its name to a library. Rename it without quotes and backslashes.`;
  }
  return undefined;
}

/** Replaces the mains by the components, and follows later changes of the source and the extensions. */
export function followComponents(neutrino: Neutrino, folder: string): void {
  const { options } = neutrino;
  const dir = (): string => resolve(options.source, folder);
  let components: Component[] | undefined;
  let mains: unknown;
  neutrino.follow(() => {
    const next = findComponents(neutrino, dir());
    // Mains that someone else has assigned since stay theirs.
    if (isDeepStrictEqual(next, components) || (components && options.mains !== mains)) return;
    components = next;
    options.mains = Object.fromEntries(next);
    mains = options.mains;
  });
  // Tests and linting need no components, so only a build is refused.
  neutrino.translate('components', 'check', ({ entryPoints }) => {
    const problem =
      neutrino.mode !== 'test' && options.mains === mains && problemOf(components ?? [], dir());
    if (problem) throw new ConfigurationError(`@neutrino-kit/react/components: ${problem}`);
    // In the folder's order, whenever each one's extension became known.
    for (const [name] of components ?? []) {
      const entry = entryPoints.get(name);
      if (entry) entryPoints.delete(name).set(name, entry);
    }
  });
}
