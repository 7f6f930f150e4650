import * as eslintrc from '@eslint/eslintrc';

/** What @eslint/eslintrc exports as `Legacy`, and has no types for. */
export interface Legacy {
  environments: Map<string, { globals?: Record<string, unknown> }>;
  loadConfigFile(file: string): unknown;
  naming: Record<
    'normalizePackageName' | 'getShorthandName',
    (name: string, prefix: string) => string
  >;
}

export const legacy = (): Legacy => (eslintrc as unknown as { Legacy: Legacy }).Legacy;
