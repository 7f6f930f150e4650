import { ConfigurationError } from '@neutrino-kit/core';

export interface MigrateOptions {
  cwd?: string;
  config?: string;
  dryRun?: boolean;
}

/** `neutrino migrate` */
export async function migrate(_options: MigrateOptions): Promise<number> {
  throw new ConfigurationError('neutrino migrate is not written yet.');
}
