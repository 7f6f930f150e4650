/** Where a Babel option goes in SWC's options. */
export type OptionRule =
  /** The path that takes the value as it is. */
  | string
  /** The option changes nothing that runs. */
  | null
  /** Only these values have an equivalent, and it is SWC's default. */
  | readonly unknown[]
  /** The paths and values that it stands for; `undefined` if the value has no equivalent. */
  | ((value: unknown) => Record<string, unknown> | undefined);

/** SWC's equivalent of one Babel preset or plugin. */
export interface SwcEquivalent {
  /** What the item itself stands for, by path. `syntax` is the parser's options. */
  sets: Record<string, unknown>;
  /** An option that is not listed has no equivalent. */
  options?: Record<string, OptionRule>;
  /** Options whose Babel default has no equivalent: one of them must be given. */
  needs?: readonly string[];
}

const REACT = 'jsc.transform.react';

const JSX: SwcEquivalent = {
  sets: { 'syntax.jsx': true, [`${REACT}.runtime`]: 'classic', [`${REACT}.development`]: false },
  options: {
    runtime: `${REACT}.runtime`,
    development: `${REACT}.development`,
    importSource: `${REACT}.importSource`,
    pragma: `${REACT}.pragma`,
    pragmaFrag: `${REACT}.pragmaFrag`,
    throwIfNamespace: `${REACT}.throwIfNamespace`,
    pure: [true],
    useSpread: null,
    useBuiltIns: null,
  },
};

const transforms = (key: string) => (value: unknown) =>
  Array.isArray(value) &&
  value.every((name) => typeof name === 'string' && name.startsWith('transform-'))
    ? { [key]: value }
    : undefined;

const DECORATOR_VERSIONS: Record<string, Record<string, unknown>> = {
  legacy: { 'jsc.transform.legacyDecorator': true },
  '2022-03': { 'jsc.transform.decoratorVersion': '2022-03' },
  '2023-11': { 'jsc.transform.decoratorVersion': '2023-11' },
};

// SWC implements these of Babel's assumptions.
const ASSUMPTIONS = [
  'noDocumentAll',
  'objectRestNoSymbols',
  'privateFieldsAsProperties',
  'setPublicClassFields',
  'setSpreadProperties',
];

/** Babel presets and plugins that SWC can stand in for, by package. */
export const BABEL_TO_SWC: Readonly<Record<string, SwcEquivalent>> = {
  '@babel/preset-env': {
    sets: {},
    options: {
      // The caller resolves them to versions, so that both compilers use the same data.
      targets: null,
      debug: (debug) => (debug ? { 'env.debug': true } : {}),
      shippedProposals: 'env.shippedProposals',
      bugfixes: 'env.bugfixes',
      loose: (loose) => ({ 'env.loose': loose, 'jsc.loose': loose }),
      forceAllTransforms: 'env.forceAllTransforms',
      include: transforms('env.include'),
      exclude: transforms('env.exclude'),
      modules: [false, 'auto'],
      ignoreBrowserslistConfig: [false],
      useBuiltIns: (mode) => (mode ? { 'env.mode': mode } : {}),
      corejs: (given) => {
        const { version = given, proposals } = Object(given) as Record<string, unknown>;
        return proposals ? undefined : { 'env.coreJs': String(version) };
      },
    },
  },
  '@babel/preset-react': JSX,
  '@babel/plugin-transform-react-jsx': JSX,
  '@babel/plugin-transform-react-jsx-development': {
    ...JSX,
    sets: { ...JSX.sets, [`${REACT}.development`]: true },
  },
  '@babel/preset-typescript': {
    sets: { 'syntax.typescript': true },
    needs: ['allowDeclareFields'],
    options: {
      allowDeclareFields: [true],
      allowNamespaces: [true],
      onlyRemoveTypeImports: 'jsc.transform.verbatimModuleSyntax',
      // SWC keeps the imports that its own JSX settings name.
      jsxPragma: null,
      jsxPragmaFrag: null,
      optimizeConstEnums: null,
    },
  },
  '@babel/plugin-proposal-decorators': {
    sets: { 'syntax.decorators': true },
    needs: ['version', 'legacy'],
    options: {
      legacy: (legacy) => (legacy ? DECORATOR_VERSIONS.legacy : undefined),
      version: (version) => DECORATOR_VERSIONS[version as string],
    },
  },
  'babel-plugin-transform-typescript-metadata': {
    sets: { 'jsc.transform.decoratorMetadata': true },
  },
  '@babel/plugin-proposal-export-default-from': { sets: { 'syntax.exportDefaultFrom': true } },
  'react-refresh': { sets: { [`${REACT}.refresh`]: true }, options: { skipEnvCheck: null } },
};

/** Babel's and babel-loader's own options. */
export const BABEL_OPTIONS_TO_SWC: Readonly<Record<string, OptionRule>> = {
  presets: null,
  plugins: null,
  targets: null,
  cwd: null,
  envName: null,
  cacheDirectory: null,
  cacheCompression: null,
  cacheIdentifier: null,
  babelrc: [false],
  configFile: [false],
  sourceType: (type) => ({ isModule: type === 'unambiguous' ? 'unknown' : type === 'module' }),
  assumptions: (assumptions) =>
    Object.keys(assumptions as object).every((name) => ASSUMPTIONS.includes(name))
      ? { 'jsc.assumptions': assumptions }
      : undefined,
};
