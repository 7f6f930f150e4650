import { packageDir, packageName } from '@neutrino-kit/core/packages';
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isKitFile, KIT_SCOPE, packageOf, posix, type Package } from '../tree/packages';

/** The folder of the project that gets the kit's loaders, plugins and transformers. */
export const SUPPORT = 'build-support';

const LITERAL = /(['"])((?:@|\.\/)?\w[\w./-]*)\1/g;

function installedFor(dir: string, name: string): Package | undefined {
  const found = packageDir(dir, name);
  return found === undefined ? undefined : packageOf(realpathSync(found));
}

let presets: (Package | undefined)[] | undefined;

/** Whether a preset brings both, as with the minimizer and SWC, which it uses only if that is there. */
function arePaired(...names: string[]): boolean {
  presets ??= [...new Set(Object.keys(require.cache).filter(isKitFile).map(packageOf))];
  return presets.some((preset) => names.every((name) => preset?.dependencies?.[name]));
}

/** What ejected configs need beside them. */
export class Needs {
  /** The version of each package. */
  readonly packages: Record<string, string> = {};
  /** The kit's files to copy, by their path in the project. */
  readonly files: Record<string, string> = {};

  /** Adds a package, with the peers that it will look for. */
  addPackage(owner: Package | undefined): void {
    if (!owner || owner.name.startsWith(KIT_SCOPE) || owner.name in this.packages) return;
    const { name, version, dir, peerDependencies, peerDependenciesMeta: meta = {} } = owner;
    this.packages[name] = version;
    for (const peer of Object.keys({ ...peerDependencies, ...meta })) {
      if (!meta[peer]?.optional || arePaired(name, peer)) this.addPackage(installedFor(dir, peer));
    }
  }

  /** Adds a tool: the project's copy, or else the first version of a major one. */
  addTool(root: string, name: string, major: string): void {
    this.addPackage(installedFor(root, name));
    this.packages[name] ??= `${major}.0.0`;
  }

  /** Adds a runtime file of the kit, with all that it names, and gives its path in the project. */
  addRuntime(file: string): string {
    const { name, dir, dependencies = {} } = packageOf(file) as Package;
    const inner = posix(relative(join(dir, 'dist', 'runtime'), file));
    const path = `${SUPPORT}/${name.slice(KIT_SCOPE.length)}/${inner}`;
    if (path in this.files) return path;
    this.files[path] = file;
    if (file.endsWith('.d.ts')) return path;

    for (const [, , text] of readFileSync(file, 'utf8').matchAll(LITERAL)) {
      const dependency = packageName(text) ?? '';
      if (Object.hasOwn(dependencies, dependency)) this.addPackage(installedFor(dir, dependency));
      if (!text.startsWith('./')) continue;
      const folder = dirname(join(dirname(file), text));
      const names = ['', '.js', '.cjs', '.mjs'].map((extension) => basename(text) + extension);
      const sibling = readdirSync(dirname(file), { recursive: true, withFileTypes: true }).find(
        (entry) => entry.isFile() && entry.parentPath === folder && names.includes(entry.name),
      );
      if (sibling) this.addRuntime(join(folder, sibling.name));
    }
    return path;
  }
}
