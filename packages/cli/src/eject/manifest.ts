import type { PackageJson } from '@neutrino-kit/core';
import { ancestors, encodeTextFile, readJson, readTextFile } from '@neutrino-kit/core/files';
import { installedVersion } from '@neutrino-kit/core/packages';
import { join } from 'node:path';
import { rewriteScript, type Commands } from './scripts';

/** package.json after ejecting. */
export interface ManifestChange {
  content: Buffer;
  /** The range of each new development dependency. */
  added: Record<string, string>;
  /** Each script that changes; `null` for one that has nothing left to do. */
  scripts: Record<string, string | null>;
  /** The kit's packages that it lists. */
  kit: string[];
  notes: string[];
}

/** Whether Node reads the folder's `.js` files as ES modules. */
export function isModuleFolder(dir: string): boolean {
  for (const parent of ancestors(dir)) {
    const manifest = readJson<PackageJson>(join(parent, 'package.json'));
    if (manifest) return manifest.type === 'module';
  }
  return false;
}

const majorOf = (version: string): string => /^(0\.)*\d+/.exec(version)?.[0] ?? version;

/** Adds the packages and rewrites the scripts, keeping the way the file was saved. */
export function changeManifest(
  root: string,
  packages: Record<string, string>,
  commands: Commands,
): ManifestChange {
  const file = join(root, 'package.json');
  const saved = readTextFile(file) ?? { text: '{}\n', encoding: 'utf-8', bom: false };
  const manifest = readJson<PackageJson & { scripts?: Record<string, string> }>(file) ?? {};
  const declared = { ...manifest.dependencies, ...manifest.devDependencies };
  const notes: string[] = [];

  const added: ManifestChange['added'] = {};
  for (const name of Object.keys(packages).sort()) {
    const own = declared[name] === undefined ? undefined : installedVersion(root, name);
    if (declared[name] === undefined) added[name] = `^${packages[name]}`;
    else if (own && majorOf(own) !== majorOf(packages[name]))
      notes.push(`The configs are for ${name} ${packages[name]}, and the project has ${own}.`);
  }
  if (Object.keys(added).length > 0) {
    const all = Object.entries({ ...manifest.devDependencies, ...added });
    manifest.devDependencies = Object.fromEntries(all.sort(([a], [b]) => a.localeCompare(b, 'en')));
  }

  const scripts: ManifestChange['scripts'] = {};
  const own = manifest.scripts ?? {};
  for (const [name, script] of Object.entries(own)) {
    const { text, complete } = rewriteScript(String(script), commands);
    if (!complete) notes.push(`The script "${name}" still runs Neutrino Kit: ${text}`);
    if (text === String(script)) continue;
    scripts[name] = text || null;
    if (text) own[name] = text;
    else delete own[name];
  }

  const indent = /^[ \t]+(?=")/m.exec(saved.text)?.[0] ?? 2;
  const json = JSON.stringify(manifest, null, indent) + (/\n$/.test(saved.text) ? '\n' : '');
  const text = json.replaceAll('\n', saved.text.includes('\r\n') ? '\r\n' : '\n');
  const kit = Object.keys(declared).filter((name) => /^@neutrino-kit\/|^neutrino-kit$/.test(name));
  return { content: encodeTextFile({ ...saved, text }), added, scripts, kit, notes };
}
