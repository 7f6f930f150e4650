const { transformSync: babel } = require('@babel/core');
const { transformSync: swc } = require('@swc/core');
const base = require('@neutrino-kit/base');
const neutrino = require('@neutrino-kit/core');
const { createProject } = require('../../../test-support');

const project = createProject({
  'src/index.js': '',
  'own-plugin.js': 'module.exports = () => ({});',
});
const TYPESCRIPT = ['@babel/preset-typescript', { allowDeclareFields: true }];
let warnings;

beforeEach(() => {
  warnings = [];
  const note = (text) => warnings.push(String(text));
  jest.spyOn(console, 'warn').mockImplementation(note);
  jest.spyOn(process.stderr, 'write').mockImplementation(note);
});
afterEach(() => jest.restoreAllMocks());

const adaptersOf = (options, ...more) =>
  neutrino(
    { options: { root: project.root }, use: [base({ cache: false, ...options }), ...more] },
    { mode: 'production' },
  );

/** The compiler that webpack is given for a file. */
function compilerOf(options, file = 'a.js', ...more) {
  const rule = adaptersOf(options, ...more)
    .webpack()
    .module.rules.find(({ include }) => include);
  const [use] = (rule.oneOf?.find(({ test }) => test?.test(file) ?? true) ?? rule).use;
  return { name: /(swc|babel)-loader/.exec(use.loader)[1], options: use.options };
}

function compile(options, source, filename) {
  const {
    name,
    options: { cacheDirectory, ...settings },
  } = compilerOf(options, filename);
  const caller = { name: 'test', supportsStaticESM: true };
  return (
    name === 'swc'
      ? swc(source, { ...settings, filename })
      : babel(source, { ...settings, filename, caller })
  ).code;
}

describe("compiler: 'auto'", () => {
  test('is SWC, in silence, when all has an equivalent', () => {
    expect(compilerOf({ babel: { presets: ['@babel/react', TYPESCRIPT] } }).name).toBe('swc');
    expect(warnings).toEqual([]);
  });

  const OBSTACLES = [
    [{ plugins: ['./own-plugin.js'] }, 'own-plugin.js'],
    [{ plugins: [function inlined() {}] }, 'the inline Babel plugin inlined'],
    [
      { presets: [['@babel/preset-env', { spec: true }]] },
      'the option "spec" of @babel/preset-env',
    ],
    [{ presets: [['@babel/preset-env', { modules: 'commonjs' }]] }, 'the option "modules"'],
    [{ presets: ['@babel/preset-typescript'] }, 'without "allowDeclareFields"'],
    [{ plugins: [['@babel/proposal-decorators', { version: '2021-12' }]] }, 'the option "version"'],
    [{ assumptions: { iterableIsArray: true } }, 'the option "assumptions" of Babel'],
    [{ babelrc: true }, 'the option "babelrc"'],
    [{ overrides: [{ test: /a/ }] }, 'the option "overrides"'],
    [{ env: { production: { retainLines: true } } }, 'the option "retainLines"'],
  ];

  test.each(OBSTACLES)('keeps Babel for %j, and says why once', (options, cause) => {
    const adapters = adaptersOf({ babel: options });
    adapters.webpack();
    expect(JSON.stringify(adapters.webpack().module.rules)).toContain('babel-loader');
    expect(warnings).toEqual([expect.stringContaining(cause)]);
  });

  test.each(OBSTACLES)("where 'swc' refuses %j", (options, cause) => {
    expect(() => compilerOf({ compiler: 'swc', babel: options })).toThrow(cause);
  });

  test("sees a later tap, and ignores another mode's section", () => {
    const tap = ({ config }) =>
      void config.module
        .rule('compile')
        .use('babel')
        .tap((options) => ({ ...options, plugins: ['./own-plugin.js'] }));
    expect(compilerOf({}, 'a.js', tap).name).toBe('babel');
    expect(compilerOf({ babel: { env: { test: { plugins: ['./own-plugin.js'] } } } }).name).toBe(
      'swc',
    );
  });

  test("keeps Babel for legacy decorators, whose fields differ; 'swc' takes them", () => {
    const options = { babel: { plugins: [['@babel/proposal-decorators', { legacy: true }]] } };
    expect(compilerOf(options).name).toBe('babel');
    expect(compilerOf({ ...options, compiler: 'swc' }).name).toBe('swc');
  });
});

test("compiler: 'babel' is silent, and the chain holds Babel's options under any compiler", () => {
  expect(compilerOf({ compiler: 'babel', babel: { plugins: ['./own-plugin.js'] } }).name).toBe(
    'babel',
  );
  expect(warnings).toEqual([]);
  const adapters = adaptersOf({});
  adapters.webpack();
  expect(adapters.babel().presets[0][0]).toContain('preset-env');
});

// Each row of the table, by what both compilers make of it: what the code must have, and must lack.
describe.each(['babel', 'swc'])('under %s', (compiler) => {
  const env = (options) => ({
    presets: [['@babel/preset-env', { targets: 'chrome 120', ...options }]],
  });
  const jsx = (options) => ({ presets: [['@babel/preset-react', options]] });
  const ts = (options) => ({ presets: [[TYPESCRIPT[0], { ...TYPESCRIPT[1], ...options }]] });
  const assume = (name, targets = 'chrome 50') => ({
    ...env({ targets }),
    assumptions: { [name]: true },
  });

  test.each([
    ['new targets', env({}), 'f(() => a?.b)', /=>.*\?\./, /function/],
    ['old targets', env({ targets: { chrome: '70' } }), 'f(() => a?.b)', /=>/, /\?\./],
    ['no targets', env({ targets: {} }), 'const a = () => 1', /function/, /const|=>/],
    [
      'esmodules',
      env({ targets: { esmodules: true } }),
      'class A { m() { a ??= 1 } }',
      /class A/,
      /\?\?/,
    ],
    ['Safari TP', env({ targets: 'safari tp' }), 'f(() => a?.b)', /\?\./, /function/],
    [
      'mobile browsers',
      env({ targets: 'op_mob 80, samsung 25, ios 17, last 1 android version' }),
      'f(() => a?.b)',
      /\?\./,
      /function/,
    ],
    [
      'Node and Electron',
      env({ targets: { node: '12', electron: '30' } }),
      'f(() => a?.b)',
      /=>/,
      /\?\./,
    ],
    ['include', env({ include: ['transform-arrow-functions'] }), 'f(() => a?.b)', /function/, /=>/],
    [
      'exclude',
      env({ targets: 'ie 11', exclude: ['transform-arrow-functions'] }),
      'const a = () => 1',
      /=>/,
      /const/,
    ],
    ['forceAllTransforms', env({ forceAllTransforms: true }), 'f(() => 1)', /function/, /=>/],
    [
      'polyfills by usage',
      env({ targets: 'chrome 60', useBuiltIns: 'usage', corejs: '3.40' }),
      '[].flat()',
      /es\.array\.flat/,
      /es\.map/,
    ],
    [
      'polyfills by entry',
      env({ targets: 'chrome 60', useBuiltIns: 'entry', corejs: { version: '3.40' } }),
      "import 'core-js/stable'",
      /es\.array\.flat/,
      /core-js\/stable/,
    ],
    ['classic JSX', jsx({}), '<a />', /React\.createElement/, /import/],
    [
      'an import source',
      jsx({ runtime: 'automatic', importSource: 'preact' }),
      '<a />',
      /preact\/jsx-runtime/,
      /jsxDEV/,
    ],
    [
      'development JSX',
      jsx({ runtime: 'automatic', development: true }),
      '<a />',
      /jsxDEV[^]*lineNumber/,
      /jsx-runtime/,
    ],
    ['JSX namespaces', jsx({ throwIfNamespace: false }), '<a b:c="d" />', /"b:c"/, /<a/],
    ['unused imports', ts({}), "import { A } from 'a'; let b: A;", /let b/, /['"]a['"]/],
    [
      'onlyRemoveTypeImports',
      ts({ onlyRemoveTypeImports: true }),
      "import { A } from 'a'; let b: A;",
      /['"]a['"]/,
      /: A/,
    ],
    [
      'import attributes',
      env({}),
      "import a from './a.json' with { type: 'json' }; f(a);",
      /with\s*\{/,
      /assert/,
    ],
    [
      'setPublicClassFields',
      assume('setPublicClassFields'),
      'class A { b = 1 }',
      /this\.b = 1/,
      /define_?property/i,
    ],
    ['noDocumentAll', assume('noDocumentAll'), 'f(a ?? b)', /!= null/, /!== void 0/],
    [
      'a top-level target',
      { targets: 'ie 11', ...env({ targets: undefined }) },
      'f(() => 1)',
      /function/,
      /=>/,
    ],
  ])('%s', (_, options, source, has, lacks) => {
    const file = JSON.stringify(options).includes('typescript') ? 'a.ts' : 'a.js';
    const code = compile({ compiler, targets: 'chrome 120', babel: options }, source, file);
    expect(code).toMatch(has);
    expect(code).not.toMatch(lacks);
  });
});

describe('targets', () => {
  test.each([
    ['ie 11', ['web', 'es5']],
    ['chrome 54', ['web', 'es2016']],
    ['chrome 120', 'web'],
  ])("%s limits the bundler's runtime to %j", (targets, expected) => {
    expect(
      adaptersOf({ targets }, ({ config }) => void config.target('web')).webpack().target,
    ).toEqual(expected);
  });

  test('a wrong query is named, with its file and line', () => {
    expect(() => compilerOf({ targets: 'netscape 4' })).toThrow(
      /The option "targets": Unknown browser netscape/,
    );
    const { root } = createProject({ '.browserslistrc': '# ours\nchrome 120\nlast 2 verisons\n' });
    expect(() =>
      neutrino({ options: { root }, use: [base()] }, { mode: 'production' }).webpack(),
    ).toThrow(/\.browserslistrc:3: Unknown browser query/);
  });
});

describe('the JavaScript minimizer', () => {
  const namesOf = (...use) =>
    adaptersOf({}, ...use)
      .webpack()
      .optimization.minimizer?.map((one) => one.__pluginName ?? one);

  test("is SWC, beside a user's CSS minimizer", () => {
    expect(namesOf()).toEqual(['js']);
    expect(
      namesOf(({ config }) => void config.optimization.minimizer('css').use({ apply() {} })),
    ).toEqual(['css', 'js']);
  });

  test("gives way to the user's own", () => {
    expect(
      namesOf(({ config }) => void config.optimization.minimizer('terser').use({ apply() {} })),
    ).toEqual(['terser']);
    expect(namesOf(({ config }) => void config.optimization.minimize(false))).toBeUndefined();
  });
});
