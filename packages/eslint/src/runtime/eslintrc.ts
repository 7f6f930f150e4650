import * as eslintrc from '@eslint/eslintrc';

/** What @eslint/eslintrc exports as `Legacy`, and has no types for. */
export interface Legacy {
  environments: Map<string, { globals?: Record<string, unknown> }>;
  loadConfigFile(file: string): unknown;
}

export const legacy = (): Legacy => (eslintrc as unknown as { Legacy: Legacy }).Legacy;
