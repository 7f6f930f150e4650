import type { Schema } from '@neutrino-kit/core';

/** The content of a tsconfig.json. */
export interface Tsconfig {
  compilerOptions?: CompilerOptions;
  extends?: string | string[];
  files?: string[];
  include?: string[];
  exclude?: string[];
  [key: string]: unknown;
}

/** A tsconfig.json's `compilerOptions`. */
export interface CompilerOptions {
  paths?: Record<string, string[]>;
  types?: string[];
  lib?: string[];
  [option: string]: unknown;
}

/** Options of `typescript()`. */
export interface TypescriptOptions {
  /** Merged over the generated tsconfig. `include`, `exclude`, `files` and `compilerOptions.types` are appended; any other array replaces. @default {} */
  tsconfig?: Tsconfig;
  /** Compile class fields and object spread to plain assignments. @default false */
  looseProperties?: boolean;
  /** Compile `?.` and `??` to `== null` checks. @default false */
  looseNullCheck?: boolean;
  /** Declare the types of imported stylesheets, images and fonts, and of `process.env`. @default true */
  assetTypes?: boolean;
}

/** Options of neutrinojs-typescript that are compiler options now. */
export interface OlderOptions {
  declaration?: boolean;
  declarationMap?: boolean;
  onlyRemoveTypeImports?: boolean;
  jsxPragma?: string;
}

const NAMES = { items: 'string' } as const;

export const schema: Schema<TypescriptOptions & OlderOptions> = {
  tsconfig: {
    open: true,
    keys: {
      compilerOptions: {
        open: true,
        keys: { paths: 'object', types: NAMES, lib: NAMES, baseUrl: 'string' },
      },
      extends: ['string', NAMES],
      files: NAMES,
      include: NAMES,
      exclude: NAMES,
    },
  },
  looseProperties: 'boolean',
  looseNullCheck: 'boolean',
  assetTypes: 'boolean',
  declaration: 'boolean',
  declarationMap: 'boolean',
  onlyRemoveTypeImports: 'boolean',
  jsxPragma: 'string',
};
