import {
  ConfigurationError,
  loadProject,
  type Neutrino,
  type Observer,
  type Project,
} from '@neutrino-kit/core';

/** The flags that every command takes. */
export interface CommonOptions {
  config?: string;
  mode?: string;
  target?: string;
  json?: boolean;
  debug?: boolean;
}

const TEST_ADAPTERS = ['jest', 'mocha', 'karma'];

/** The mode that a tool runs in when none is asked for. */
export const defaultMode = (adapter?: string): string =>
  adapter && TEST_ADAPTERS.includes(adapter) ? 'test' : process.env.NODE_ENV || 'production';

/** Loads the config. The config file, loaders and plugins all see the mode as `NODE_ENV`. */
export function openProject(
  { config, mode: given, target }: CommonOptions,
  fallbackMode: string = defaultMode(),
  observer?: Observer,
): Promise<Project> {
  const mode = given || fallbackMode;
  process.env.NODE_ENV = mode;
  return loadProject(config, { mode, target, observer });
}

export const isBuildable = ({ config }: Neutrino): boolean =>
  config.has('entry') || config.entryPoints.values().length > 0;

/** The targets that have something to bundle; an error if none has. */
export function buildableTargets({ file, targets }: Project): Project['targets'] {
  const buildable = targets.filter(isBuildable);
  if (buildable.length > 0) return buildable;
  throw new ConfigurationError(
    `${file} has nothing to build. Add a build preset to "use", such as web(), react(), node() or library().`,
  );
}
