import { isBuiltin } from 'node:module';
import { isPublished, type Choices } from '../choices';
import type { Manager } from '../manager';
import { frameworkOf, toolsOf } from './dependencies';
import { scriptsOf } from './scripts';

const MAX_NAME_LENGTH = 200;

/** The nearest name to `title` that npm takes, and that hides no module which the project uses. */
export function packageNameOf(title: string, choices: Choices): string {
  const name = title
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, MAX_NAME_LENGTH)
    .replace(/^-|-$/g, '');
  const taken = Object.keys({ ...frameworkOf(choices), ...toolsOf(choices) });
  return !name || isBuiltin(name) || taken.includes(name) ? `my-${name || 'app'}` : name;
}

function entriesOf({ kind, language }: Choices): object {
  const typed = language === 'typescript';
  return kind === 'library'
    ? { main: './build/index.js', ...(typed && { types: './build/index.d.ts' }) }
    : {
        exports: {
          './*.css': './build/*.css',
          './*': { ...(typed && { types: './build/*.d.ts' }), default: './build/*.js' },
        },
      };
}

/** The content of package.json. `kit` is where the all-in-one package is, if that is wanted. */
export function manifestOf(name: string, choices: Choices, manager: Manager, kit?: string): object {
  const published = isPublished(choices);
  const framework = frameworkOf(choices);
  const development = Object.entries({
    ...toolsOf(choices),
    ...(published && framework),
    ...(kit && { 'neutrino-kit': kit }),
  }).filter(([dependency]) => !kit || !dependency.startsWith('@neutrino-kit/'));
  return {
    name,
    version: '0.1.0',
    ...(published ? { ...entriesOf(choices), files: ['build'] } : { private: true }),
    scripts: scriptsOf(choices),
    ...(Object.keys(framework).length > 0 && {
      [published ? 'peerDependencies' : 'dependencies']: framework,
    }),
    devDependencies: Object.fromEntries(development.sort(([a], [b]) => a.localeCompare(b, 'en'))),
    // Without this, Corepack would run Yarn 1 in the new folder.
    ...(manager.name === 'yarn' &&
      parseInt(manager.version ?? '1') > 1 && { packageManager: `yarn@${manager.version}` }),
  };
}
