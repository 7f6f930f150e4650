import { ConfigurationError } from '@neutrino-kit/core';
import { ancestors } from '@neutrino-kit/core/files';
import { installCommand } from '@neutrino-kit/core/packages';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Source } from './code/source';
import { isBelow, migrateDependencies } from './dependencies';
import { migrateEslintFiles } from './eslint';
import { ProjectFiles } from './files';
import { removeHotLoader } from './hot-loader';
import { Manifest, SECTIONS } from './manifest';
import { isOldRequest, VERSIONS } from './packages';
import { Plan } from './plan';
import { renameRequests, requestsIn } from './requests';
import { migrateScripts } from './scripts';
import { respellSettings } from './settings';

const USES_NEUTRINO =
  /['"`](@neutrinojs\/|@neutrino-kit\/|neutrino(js-typescript[\w-]*|\/\w[\w.]*)?['"`])|\bneutrino\.config\b/;
const REQUIRED_ASSET =
  /require\([^)]*\.(png|jpe?g|gif|svg|webp|ico|woff2?|[ot]tf|eot|txt|md)['"`]\)\.default/;

/** A source file that cannot be parsed is left to the user; the config and its stubs must parse. */
function parses(plan: Plan, file: string): boolean {
  try {
    return Boolean(new Source(plan, file));
  } catch (error) {
    if (!(error instanceof ConfigurationError) || dirname(file) === plan.root) throw error;
    plan.leave(file, 'This file cannot be parsed, so it is left as it is. Migrate it by hand.');
    return false;
  }
}

/** Tells a config, a middleware or a stub from a source file that only has the word in it. */
const configures = (plan: Plan, file: string): boolean =>
  /\bneutrino\.config\b/.test(plan.read(file) ?? '') ||
  requestsIn(plan, file).some(
    (request) => isOldRequest(request) || request.startsWith('@neutrino-kit/'),
  );

/** Works out the migration of the project that this config belongs to. It runs none of its code. */
export function planMigration(config: string): Plan {
  const root = ancestors(dirname(config)).find((dir) => existsSync(join(dir, 'package.json')));
  if (!root)
    throw new ConfigurationError(
      `There is no package.json beside ${config} or above it. Create one: npm init`,
    );
  const plan = new Plan(root);
  const manifest = new Manifest(plan);
  const files = new ProjectFiles(plan, config);
  plan.old =
    SECTIONS.some((key) => Object.keys(manifest.data[key] ?? {}).some(isOldRequest)) ||
    isBelow(manifest.range('webpack'), '5.0.0');

  const configs = [
    config,
    ...files
      .code(USES_NEUTRINO)
      .filter((file) => file !== config && parses(plan, file) && configures(plan, file)),
  ];
  for (const file of configs) renameRequests(plan, file);
  const requestsOfConfigs = (): string[] => configs.flatMap((file) => requestsIn(plan, file));
  const presets = new Set(
    requestsOfConfigs().flatMap((request) => /^@neutrino-kit\/(.+)/.exec(request)?.[1] ?? []),
  );
  const uses = (pattern: RegExp): boolean => [...presets].some((preset) => pattern.test(preset));

  const willHave = (loader: string, since: number): boolean =>
    (plan.old && Object.hasOwn(VERSIONS, loader)) ||
    !isBelow(manifest.range(loader), `${since}.0.0`);
  for (const file of configs) respellSettings(plan, file, { willHave, presets });
  if (uses(/^react/)) {
    for (const file of files.code(/hot-loader/))
      if (parses(plan, file)) removeHotLoader(plan, file);
  }

  const requests = requestsOfConfigs();
  const lints = uses(/^eslint/);
  const eslintrc = lints ? migrateEslintFiles(plan, config, manifest) : undefined;
  migrateScripts(plan, manifest, { lints, eslintrc });
  const before = JSON.stringify(SECTIONS.map((key) => manifest.data[key]));
  migrateDependencies(plan, manifest, { files, configs, requests, presets });

  if (before !== JSON.stringify(SECTIONS.map((key) => manifest.data[key]))) {
    const [manager] = installCommand(root, []).split(' ');
    // npm holds on to the old packages' peers, which conflict with the new tools.
    const isStale = plan.old && manager === 'npm';
    const first = isStale ? 'Delete node_modules and package-lock.json, then run' : 'Run';
    plan.leave(undefined, `${first}: ${manager} install`);
  }
  if (plan.old) {
    if (presets.has('typescript'))
      plan.leave(undefined, 'Then update tsconfig.json: npx rewrite-tsconfig');
    for (const file of files.code(REQUIRED_ASSET))
      plan.leave(
        file,
        'require() of an asset now gives the value itself. Remove ".default", or use import.',
      );
  }
  return plan;
}
