import { standardSyntaxOf } from '@neutrino-kit/base';
import { readJson } from '@neutrino-kit/core/files';
import { packageDir, packageName } from '@neutrino-kit/core/packages';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { intersects, lt, minVersion, validRange } from 'semver';
import type { ProjectFiles } from './files';
import { SECTIONS, type Manifest, type Ranges, type SectionName } from './manifest';
import { FLOORS, isOldRequest, NEEDS, RENAMED, RETIRED, VERSIONS } from './packages';
import type { Plan } from './plan';

/** What the project's files were found to use. */
export interface Usage {
  files: ProjectFiles;
  /** The config, its middleware and the tools' stubs. */
  configs: readonly string[];
  /** What those import, or name as a loader. */
  requests: readonly string[];
  presets: ReadonlySet<string>;
}

const HOSTS = ['webpack', 'eslint', 'jest', 'typescript', 'postcss', 'mocha', 'karma'];
const PLUGS_IN =
  /(^|\/)(eslint-(plugin|config)|jest-|karma-(?!cli$))|-loader$|webpack-plugin|-jest$/;

const lowest = (range: string): string | undefined =>
  validRange(range) ? minVersion(range)?.version : undefined;

/** Whether a range allows a version that is too old. `*` and tags ask for the newest. */
export function isBelow(range: string | undefined, floor: string): boolean {
  const version = range && validRange(range) !== '*' && lowest(range);
  return Boolean(version) && lt(version as string, floor);
}

// A sorted section stays sorted.
function withRanges(before: Ranges, after: Ranges): Ranges {
  const byName = (a: string, b: string): number => a.localeCompare(b, 'en');
  const isSorted = isDeepStrictEqual(Object.keys(before), Object.keys(before).sort(byName));
  return isSorted
    ? Object.fromEntries(Object.entries(after).sort(([a], [b]) => byName(a, b)))
    : after;
}

function isNeedless(
  name: string,
  { files, configs, requests, presets }: Usage,
  manifest: Manifest,
): boolean {
  const inManifest = JSON.stringify({
    ...manifest.data,
    ...Object.fromEntries(SECTIONS.map((key) => [key, 0])),
  });
  if (inManifest.includes(name)) return false;
  // The lint presets bring these rule sets, whose old packages refuse ESLint 9.
  const style = /^eslint-config-(airbnb|standard)(-base|-react|-jsx)?$/.exec(name)?.[1];
  if (style) {
    const isExtended =
      files.mentioning(
        new RegExp(`['"](eslint-config-)?${name.slice('eslint-config-'.length)}['"/]`),
      ).length > 0;
    return !isExtended && [...presets].some((preset) => preset.startsWith(`eslint/${style}`));
  }
  const syntax = standardSyntaxOf(name);
  if (syntax && syntax.kind !== 'transform') {
    // The presets need only the name; a Babel config of the project's own needs the package.
    const naming = [name, name.replace('plugin-', '')].flatMap((text) => files.naming(text));
    return !requests.includes(name) && naming.every((file) => configs.includes(file));
  }
  return RETIRED.includes(name) && files.naming(name.replace('@types/', '')).length === 0;
}

/** Notes the packages that the migration cannot vouch for. */
function checkOthers(plan: Plan, manifest: Manifest): void {
  const { dependencies, devDependencies } = manifest.data;
  const unchecked: string[] = [];
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    if (Object.hasOwn(VERSIONS, name) || /^@?neutrino-kit(\/|$)/.test(name)) continue;
    const dir = packageDir(plan.root, name);
    const peers =
      (dir &&
        readJson<{ peerDependencies?: Ranges }>(join(dir, 'package.json'))?.peerDependencies) ||
      {};
    if (peers.neutrino ?? (!dir && name.includes('neutrino'))) {
      plan.leave(
        manifest.file,
        `${name} was written for Neutrino 9. It works if it keeps to the documented API and depends on no @neutrinojs preset.`,
      );
    } else if (!dir && PLUGS_IN.test(name)) unchecked.push(name);
    for (const host of HOSTS) {
      const [accepted, range] = [peers[host], manifest.range(host)];
      if (
        accepted &&
        range &&
        validRange(accepted) &&
        validRange(range) &&
        !intersects(accepted, range)
      )
        plan.leave(
          manifest.file,
          `The installed ${name} accepts only ${host} ${accepted}. Update it.`,
        );
    }
  }
  if (unchecked.length > 0)
    plan.leave(
      manifest.file,
      `These may need an update for the newer tools: ${unchecked.join(', ')}.`,
    );
  if (isBelow(manifest.range('vue'), '3.0.0'))
    plan.leave(manifest.file, 'vue() builds Vue 3. Port the app, and update vue.');
}

/** Replaces Neutrino 9's packages, updates the tools, and declares what Neutrino 9 used to bring. */
export function migrateDependencies(plan: Plan, manifest: Manifest, usage: Usage): void {
  const { version } = require('../../package.json') as { version: string };
  const { data } = manifest;
  const sections = Object.fromEntries(SECTIONS.map((key) => [key, { ...data[key] }])) as Record<
    SectionName,
    Ranges
  >;
  const installs = (name: string): boolean =>
    SECTIONS.some((key) => key !== 'peerDependencies' && Object.hasOwn(sections[key], name));
  const hasAll = installs('neutrino-kit');
  const add = (name: string, section?: Ranges): void => {
    const isOurs = name.startsWith('@neutrino-kit/');
    if ((isOurs && hasAll) || (!section && installs(name))) return;
    (section ?? sections.devDependencies)[name] ??= isOurs ? `^${version}` : VERSIONS[name];
  };

  for (const key of SECTIONS) {
    const section = sections[key];
    for (const [name, range] of Object.entries(section)) {
      const renamed = RENAMED.get(name);
      if (isOldRequest(name)) {
        if (renamed) add(packageName(renamed) as string, section);
        if (name === 'neutrino' && key !== 'peerDependencies') add('@neutrino-kit/cli', section);
        if (!usage.requests.some((request) => packageName(request) === name)) delete section[name];
      } else if (key === 'peerDependencies') continue;
      else if (isNeedless(name, usage, manifest)) {
        delete section[name];
        if (name === 'node-sass') add('sass');
      } else if (plan.old && Object.hasOwn(VERSIONS, name)) {
        if (isBelow(range, FLOORS[name] ?? lowest(VERSIONS[name]))) section[name] = VERSIONS[name];
        else if (!validRange(range) && range !== 'latest')
          plan.leave(
            manifest.file,
            `Make sure that ${name}, given as "${range}", is ${VERSIONS[name]} or newer.`,
          );
      }
    }
  }

  if (plan.old) {
    for (const [patterns, tools] of NEEDS) {
      if (patterns.every((pattern) => [...usage.presets].some((preset) => pattern.test(preset))))
        tools.forEach((tool) => add(tool));
    }
    for (const name of new Set(
      usage.requests.flatMap((request) =>
        isBuiltin(request) || !/^[@\w]/.test(request) ? [] : (packageName(request) ?? []),
      ),
    )) {
      if (name.startsWith('@neutrino-kit/') || Object.hasOwn(VERSIONS, name)) add(name);
      else if (!installs(name) && !isOldRequest(name) && !/^(raw|url|file)-loader$/.test(name))
        plan.leave(manifest.file, `The config uses ${name}, which is not listed here. Install it.`);
    }
    if (installs('postcss-loader')) add('postcss');
    if (installs('eslint') && usage.files.mentioning(/babel-eslint|proposal-decorators/).length > 0)
      add('@babel/eslint-parser');
  }

  for (const key of SECTIONS) {
    if (!isDeepStrictEqual(sections[key], data[key] ?? {}))
      manifest.set([key], withRanges(data[key] ?? {}, sections[key]));
  }
  if (plan.old) checkOthers(plan, manifest);
}
