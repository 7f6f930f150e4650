const fs = require('node:fs');
const path = require('node:path');
const { create } = require('enhanced-resolve');
const fc = require('fast-check');
const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
const jestPreset = require('@neutrino-kit/jest');
const node = require('@neutrino-kit/node');
const react = require('@neutrino-kit/react');
const typescript = require('@neutrino-kit/typescript');
const { createProject } = require('../../../test-support');
const { jestProject } = require('./support');

const { root } = createProject();
const load = (use, options) => neutrino({ options: { root, ...options }, use }, { mode: 'test' });
const configOf = (...args) => load(...args).jest();
const entryFor = (table, name) =>
  Object.entries(table).find(([pattern]) => new RegExp(pattern).test(name))?.[1];
const transformerOf = (config, file) =>
  path.basename([entryFor(config.transform, file) ?? ''].flat()[0], '.js');

test('every order gives the same configuration', () => {
  expect(() =>
    assertOrderIndependent([jestPreset(), react(), typescript()], {
      options: { root },
      adapters: ['jest'],
    }),
  ).not.toThrow();
});

test('the adapter changes nothing, and its result is JSON', () => {
  const adapters = load([react(), jestPreset({ setupFiles: ['a'] })]);
  const [env, first] = [{ ...process.env }, JSON.stringify(adapters.jest())];
  adapters.jest().setupFiles.push('b');
  expect(adapters.jest()).toEqual(JSON.parse(first));
  expect({ ...process.env }).toEqual(env);
});

test('the environment follows the target', () => {
  expect(configOf([jestPreset(), react()]).testEnvironment).toBe('jsdom');
  expect(configOf([jestPreset(), node()]).testEnvironment).toBe('node');
});

test("the user's options beat the defaults", () => {
  const given = {
    bail: false,
    verbose: true,
    testEnvironment: 'node',
    testMatch: ['**/*.check.js'],
    collectCoverageFrom: ['lib/**'],
    transformIgnorePatterns: ['x'],
    testTimeout: 5,
  };
  const config = configOf([
    react(),
    jestPreset({ ...given, transform: { '\\.svg$': 'own', '\\.jsx$': 'other' } }),
  ]);
  expect(config).toMatchObject(given);
  expect(config).not.toHaveProperty('testRegex');
  expect(entryFor(config.moduleNameMapper, './a.svg')).toBeUndefined();
  expect(['/a.svg', '/a.jsx', '/a.js'].map((file) => transformerOf(config, file))).toEqual([
    'own',
    'other',
    'transformer',
  ]);
  expect(
    configOf([jestPreset({ collectCoverageFrom: ['!src/a.js'] })]).collectCoverageFrom,
  ).toEqual(['src/**/*.{mjs,jsx,js}', '!src/a.js']);
});

test('a wrong type names the option', () => {
  expect(() => jestPreset({ setupFiles: 'a' })).toThrow(/setupFiles/);
});

test('extensions follow later middleware', () => {
  const config = configOf([
    jestPreset(),
    react(),
    (api) => {
      api.addSupportedExtensions('coffee');
      api.config.resolve.extensions.delete('.jsx');
    },
  ]);
  expect(config.moduleFileExtensions).toContain('coffee');
  expect(config.moduleFileExtensions).not.toContain('jsx');
  expect(transformerOf(config, '/a.coffee')).toBe('transformer');
  expect('/app/test/a.test.coffee').toMatch(new RegExp(config.testRegex));
});

test('patterns hold for Windows separators', () => {
  const include = ({ config }) =>
    void config.module.rule('compile').include.add('C:\\app\\node_modules\\@a\\b');
  const config = configOf([jestPreset(), react(), include], { tests: 'specs (a+b)/unit' });
  expect('C:\\app\\specs (a+b)\\unit\\deep\\a.spec.js').toMatch(new RegExp(config.testRegex));
  expect('C:\\app\\specs aab\\unit\\a.spec.js').not.toMatch(new RegExp(config.testRegex));
  expect(transformerOf(config, 'C:\\app\\node_modules\\@a\\b\\index.js')).toBe('transformer');
  expect(transformerOf(config, 'C:\\app\\node_modules\\@a\\bc\\index.js')).toBe(
    'dependency-transformer',
  );
});

test('a folder above the project does not pass for its tests folder', () => {
  const app = path.join(root, 'test', 'app');
  const regex = new RegExp(configOf([jestPreset()], { root: app }).testRegex);
  expect(path.join(app, 'test', 'a.test.js')).toMatch(regex);
  expect(path.join(app, 'e2e', 'a.test.js')).not.toMatch(regex);
});

test('targets that disagree on an option of the whole run are named', () => {
  const target = (name, options) => ({ name, options: { root }, use: [jestPreset(options)] });
  const both = (a, b) => neutrino([target('a', a), target('b', b)], { mode: 'test' }).jest();
  expect(both({}, { bail: 3 }).bail).toBe(3);
  expect(() => both({ bail: 1 }, { bail: 3 })).toThrow(/one "bail".*"a" and "b"/);
});

test('making the configuration loads no compiler, bundler or runner', async () => {
  const project = jestProject(
    "{ use: [react(), typescript(), jest(), require('@neutrino-kit/eslint')()] }",
  );
  const script =
    "require('./jest.config.cjs'); console.log(Object.keys(require.cache).join('\\n'))";
  const { stdout } = await project.ok('node', ['-e', script], { env: { NODE_ENV: 'test' } });
  expect(stdout).toMatch(/adapter\.js/);
  expect(stdout).not.toMatch(
    /node_modules.(@babel.core|@swc|webpack|jest|jiti|eslint|typescript|caniuse-lite)[/\\]/,
  );
});

test("aliases lead where webpack's resolver leads", () => {
  const packages = ['a', 'b', 'ab', '@s/a', 'one', 'two'];
  const files = ['index.js', 'x/index.js', 'x/x/index.js'];
  const project = createProject(
    Object.fromEntries(
      packages.flatMap((name) => files.map((file) => [`node_modules/${name}/${file}`, ''])),
    ),
  );
  const folder = (name) => project.path('node_modules', name);
  const attempt = (resolve, request) => {
    try {
      return resolve(project.root, request);
    } catch {
      return undefined;
    }
  };
  const plain = create.sync({ fileSystem: fs });
  const key = fc.constantFrom('a', 'a$', 'a/x', 'a/x$', 'ab', '@s', '@s/a', '~', '~/*', 'a.b');
  const target = fc.constantFrom(
    'b',
    'b/x',
    'ab/x',
    'one',
    folder('two'),
    folder('two/x'),
    folder('missing'),
  );
  const value = fc.oneof(
    target,
    fc.constant(false),
    fc.array(target, { minLength: 2, maxLength: 2 }),
  );
  const requests = ['a', 'b', 'ab', '@s/a', '~', 'a.b', 'axb'].flatMap((name) => [
    name,
    `${name}/x`,
    `${name}/x/x`,
  ]);

  fc.assert(
    fc.property(fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true }), (given) => {
      const star = [given['~/*'] || 'b'].flat().map((path) => `${path}/*`);
      const alias = { ...given, ...('~/*' in given && { '~/*': star }) };
      const { moduleNameMapper } = configOf([
        jestPreset(),
        ({ config }) => void config.resolve.alias.merge(alias),
      ]);
      const webpack = create.sync({ alias, fileSystem: fs });
      for (const request of requests) {
        const pattern = Object.keys(moduleNameMapper).find((source) =>
          new RegExp(source).test(request),
        );
        const tried = pattern
          ? [moduleNameMapper[pattern]].flat().map((to) => request.replace(new RegExp(pattern), to))
          : [request];
        const found = tried.map((to) => attempt(plain, to)).find(Boolean);
        expect([request, found?.endsWith('empty-stub.js') ? false : found]).toEqual([
          request,
          attempt(webpack, request),
        ]);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
