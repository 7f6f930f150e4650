import { ConfigurationError, type Neutrino } from '@neutrino-kit/core';
import { ancestors, contains } from '@neutrino-kit/core/files';
import { isDeepStrictEqual } from 'node:util';
import type { JestOptions } from './options';
import { folderGlob } from './patterns';

/** What Jest reads from the top of its config alone, and warns about in a project. */
const GLOBAL_ONLY =
  `bail changedFilesWithAncestor changedSince ci collectCoverageFrom collectTests coverageReporters
  coverageThreshold expand findRelatedTests forceExit json lastCommit listTests logHeapUsage
  maxConcurrency maxWorkers noStackTrace notify notifyMode onlyChanged onlyFailures outputFile
  passWithNoTests projects randomize replname reporters runTestsByPath showSeed testFailureExitCode
  testNamePattern testResultsProcessor testSequencer updateSnapshot useStderr watch watchAll
  watchPlugins watchman workerGracefulExitTimeout workerIdleMemoryLimit workerThreads`.split(/\s+/);

/** What a project may hold, though Jest acts on the value at the top. */
const GLOBAL_TOO = [
  'collectCoverage',
  'coverageDirectory',
  'coverageProvider',
  'detectOpenHandles',
];

/** One target's config, and the options that it was made from. */
export interface Target {
  neutrino: Neutrino;
  config: JestOptions;
  given: JestOptions;
}

// A value that the user gave for any target beats the default of the others.
function globalValue(targets: readonly Target[], key: string): unknown {
  const [first, ...others] = targets.filter(({ given }) => key in given);
  const rival = others.find(({ given }) => !isDeepStrictEqual(given[key], first.given[key]));
  if (!rival) return (first ?? targets[0]).config[key];
  if (key === 'coverageThreshold')
    return Object.assign({}, ...targets.map(({ given }) => given[key]));
  throw new ConfigurationError(
    `Jest has one "${key}" for the whole run, but the targets "${first.neutrino.name}" and "${rival.neutrino.name}" give different ones. Set it in one of them.`,
  );
}

/** One config that runs each target as a project. */
export function combineProjects(targets: readonly Target[]): JestOptions {
  const roots = targets.map(({ config }) => config.rootDir as string);
  const rootDir =
    ancestors(roots[0]).find((dir) => roots.every((root) => contains(dir, root))) ?? roots[0];
  const keys = [...GLOBAL_ONLY, ...GLOBAL_TOO].filter(
    (key) =>
      !['collectCoverageFrom', 'projects'].includes(key) &&
      targets.some(({ config }) => key in config),
  );
  const globs = targets.flatMap(({ config }, index) =>
    (config.collectCoverageFrom ?? []).map((glob) =>
      glob.replace(
        /^(!?)(?:<rootDir>\/|\.\/)?/,
        (_, not) => not + folderGlob(rootDir, roots[index]),
      ),
    ),
  );
  const projects = targets.flatMap(({ neutrino, config }) => [
    {
      displayName: neutrino.name,
      ...Object.fromEntries(Object.entries(config).filter(([key]) => !GLOBAL_ONLY.includes(key))),
    },
    ...((config.projects as unknown[] | undefined) ?? []),
  ]);
  return {
    rootDir,
    ...Object.fromEntries(keys.map((key) => [key, globalValue(targets, key)])),
    // The last glob that matches decides, so exclusions go last.
    collectCoverageFrom: [...new Set(globs)].sort(
      (a, b) => Number(a.startsWith('!')) - Number(b.startsWith('!')),
    ),
    projects,
  };
}
