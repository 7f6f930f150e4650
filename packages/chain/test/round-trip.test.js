const { inspect } = require('node:util');
const Config = require('@neutrino-kit/chain');
const webpack = require('webpack');
const devServerSchema = require('webpack-dev-server/lib/options.json');
const schema = require('webpack/schemas/WebpackOptions.json');
const { createProject } = require('../../../test-support');
const { createValues } = require('./support/schema-values');

const roundTrip = (plain) => new Config().merge(plain).toConfig();
const { definitions } = schema;

function succeeds(check) {
  try {
    check();
    return true;
  } catch (error) {
    if (error.name !== 'ValidationError') throw error;
    return false;
  }
}

const isValid = (config) => succeeds(() => webpack.validate(config));

// What follows restates forms that webpack reads alike. All else has to be equal, and in order.
const list = (value) => [value].flat().filter(Boolean);
const isEmpty = (value) =>
  ['Object', 'Array'].includes(value?.constructor?.name) && Object.keys(value).length === 0;
const change = (object, changes) =>
  Object.fromEntries(
    Object.entries(object).flatMap(([key, given]) => {
      const value = Object.hasOwn(changes, key) && given ? changes[key](given) : given;
      return value === undefined ? [] : [[key, value]];
    }),
  );
const unlessEmpty = (value) => (isEmpty(value) ? undefined : value);
const once = (value) => [...new Set([value].flat())];

const RESOLVE_LISTS =
  `aliasFields conditionNames descriptionFiles exportsFields extensions importsFields
  mainFields mainFiles modules restrictions roots`.split(/\s+/);
const resolveMeaning = (resolve) =>
  change(resolve, {
    ...Object.fromEntries(RESOLVE_LISTS.map((key) => [key, once])),
    plugins: list,
  });

const useMeaning = (use) =>
  list(use)
    .map((item) => (typeof item === 'string' ? { loader: item } : item))
    .map((item) => (typeof item === 'object' ? change(item, { options: unlessEmpty }) : item))
    .filter((item) => !isEmpty(item));

function ruleMeaning(rule) {
  if (rule === '...') return rule;
  const { loader, options, use = [], ...rest } = rule;
  return {
    ...change(rest, {
      include: once,
      exclude: (value) => unlessEmpty(once(value)),
      oneOf: (rules) => unlessEmpty(rulesMeaning(rules)),
      rules: (rules) => unlessEmpty(rulesMeaning(rules)),
      parser: unlessEmpty,
      resolve: (value) => unlessEmpty(resolveMeaning(value)),
    }),
    loaders: useMeaning([loader && { loader, options }, ...list(use)]),
    options: loader ? undefined : options,
  };
}
const rulesMeaning = (rules) => list(rules).map(ruleMeaning);

function meaning(config) {
  const options = webpack.config.getNormalizedWebpackOptions(config);
  return change(options, {
    amd: unlessEmpty,
    externals: unlessEmpty,
    loader: unlessEmpty,
    entry: (entry) => (typeof entry === 'function' ? config.entry : entry),
    ignoreWarnings: () => config.ignoreWarnings,
    module: (module) => change(module, { rules: rulesMeaning, defaultRules: rulesMeaning }),
    optimization: (optimization) =>
      change(optimization, {
        minimizer: list,
        runtimeChunk: () => config.optimization.runtimeChunk,
      }),
    plugins: list,
    resolve: resolveMeaning,
    resolveLoader: resolveMeaning,
  });
}

const show = (value) => inspect(value, { depth: 20, breakLength: 120 });
const instancesIn = (value) =>
  Array.isArray(value) || (Config.isPlainObject(value) && !value.apply)
    ? Object.values(value).flatMap(instancesIn)
    : [value].filter((item) => Object(item) === item);
const aliasOrder = ({ resolve }) => Object.keys(resolve?.alias ?? {});

function expectSurvival(plain) {
  const before = show(plain);
  const chain = new Config().merge(plain);
  const output = chain.toConfig();
  try {
    webpack.validate(output);
    expect(meaning(output)).toEqual(meaning(plain));
    expect(instancesIn(plain).filter((value) => !instancesIn(output).includes(value))).toEqual([]);
    expect(aliasOrder(output)).toEqual(aliasOrder(plain));
    expect(show(chain.toConfig())).toBe(show(output));
    expect(show(chain.clone().toConfig())).toBe(show(output));
    expect(show(plain)).toBe(before);
  } catch (error) {
    throw new Error(`${before}\n${error.message}`);
  }
}

const inRule = (rule) => ({ module: { rules: [rule] } });

test.each([
  ['the top level', schema, (value) => value],
  [
    'an entry',
    definitions.EntryDescription,
    (value) => ({ entry: { a: { import: 'a', ...value } } }),
  ],
  ['output', definitions.Output, (output) => ({ output })],
  ['resolve', definitions.ResolveOptions, (resolve) => ({ resolve })],
  ['resolveLoader', definitions.ResolveOptions, (resolveLoader) => ({ resolveLoader })],
  ['module', definitions.ModuleOptions, (module) => ({ module })],
  ['a rule', definitions.RuleSetRule, inRule],
  ['a branch', definitions.RuleSetRule, (rule) => inRule({ oneOf: [rule, {}] })],
  ["a rule's resolve", definitions.ResolveOptions, (resolve) => inRule({ resolve })],
  ['optimization', definitions.Optimization, (optimization) => ({ optimization })],
  ['performance', definitions.PerformanceOptions, (performance) => ({ performance })],
  ['experiments', definitions.Experiments, (experiments) => ({ experiments })],
])('every form of every key of %s survives', (_, section, wrap) => {
  const { formsOf, valueOf } = createValues(schema, 1);
  const untried = [];
  for (const [key, keySchema] of Object.entries(section.properties)) {
    for (const form of formsOf(keySchema)) {
      let plain;
      for (let attempt = 0; attempt < 30 && !plain; attempt += 1)
        plain = [wrap({ [key]: valueOf(form, 2) })].find(isValid);
      if (plain) expectSurvival(plain);
      else untried.push({ key, form });
    }
  }
  expect(untried).toEqual([]);
});

test("every form of every key of the dev server's schema survives", () => {
  const { formsOf, valueOf } = createValues(devServerSchema, 1);
  let tried = 0;
  for (const [key, keySchema] of Object.entries(devServerSchema.properties)) {
    for (const form of formsOf(keySchema)) {
      const devServer = { [key]: valueOf(form, 2) };
      if (!succeeds(() => webpack.validateSchema(devServerSchema, devServer))) continue;
      const output = roundTrip({ devServer }).devServer;
      webpack.validateSchema(devServerSchema, output);
      expect(change(output, { allowedHosts: once })).toEqual(
        change(devServer, { allowedHosts: once }),
      );
      tried += 1;
    }
  }
  expect(tried).toBeGreaterThan(70);
});

test('random configs survive', () => {
  const runs = Number(process.env.CHAIN_RUNS ?? 200);
  let tried = 0;
  for (let seed = 1; seed <= runs; seed += 1) {
    const { valueOf } = createValues(schema, seed);
    const plain = {
      ...valueOf(schema, 4),
      module: { rules: valueOf(definitions.RuleSetRules, 5) },
      ...valueOf({ type: 'object', properties: pickKeys(), additionalProperties: false }, 4),
    };
    // The validator allows both names of this option at once, and webpack then refuses them.
    if (!isValid(plain) || 'noEmitOnErrors' in (plain.optimization ?? {})) continue;
    expectSurvival(plain);
    tried += 1;
  }
  expect(tried).toBeGreaterThan(runs / 2);
});

// The keys that the chain takes apart, which is where something could get lost.
function pickKeys() {
  const { entry, optimization, plugins, resolve } = schema.properties;
  return { entry, optimization, plugins, resolve };
}

test.each([
  [{ devServer: {} }],
  [{ performance: {} }],
  [{ entry: {} }],
  [{ optimization: { minimizer: [] } }],
  [{ module: { defaultRules: [] } }],
  [{ resolve: { extensions: [], mainFields: [] } }],
  [inRule({ include: [], type: 'asset' })],
  [inRule({ enforce: 'pre', use: [] })],
])('an empty value that means something stays: %j', (plain) => {
  expect(roundTrip(plain)).toStrictEqual(plain);
});

test('webpack builds the same files from a config and from its round trip', async () => {
  const project = createProject({
    'a.js': "console.log(require('./note.txt'), require('@/b'), FLAG);",
    'b.js': 'module.exports = 2;',
    'note.txt': 'note',
    'suffix.js': 'module.exports = function (text) { return text + this.getOptions().suffix; };',
    'build.js': `
      const Config = require('@neutrino-kit/chain');
      const webpack = require('webpack');
      const suffix = (suffix) => ({ loader: './suffix.js', options: { suffix } });
      const plain = (name) => ({
        mode: 'none',
        target: 'node',
        entry: { app: './a.js', other: { import: './b.js', dependOn: 'app' } },
        output: { path: __dirname + '/' + name },
        resolve: { alias: [{ name: '@', alias: __dirname }] },
        module: {
          rules: [
            { enforce: 'pre', use: [] },
            false,
            { test: __dirname + '/note', type: 'asset/source', use: [suffix(1), null, () => './suffix.js?suffix=2'] },
            { test: /txt$/, oneOf: [{ include: [], ...suffix(9) }, suffix(3)] },
          ],
        },
        plugins: [new webpack.DefinePlugin({ FLAG: 7 }), (c) => new webpack.BannerPlugin('Hi').apply(c)],
      });
      const text = new Config().merge({ ...plain('printed'), plugins: plain().plugins.slice(0, 1) });
      text.plugin('banner').use(webpack.BannerPlugin, ['Hi']);
      const configs = [plain('plain'), new Config().merge(plain('chain')).toConfig(), eval('(' + text + ')')];
      webpack(configs, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
  });
  await project.ok('node', ['build.js']);
  expect((await project.ok('node', ['plain/app.js'])).stdout).toBe('note321 2 7\n');
  for (const folder of ['chain', 'printed']) {
    expect(project.list(folder)).toEqual(['app.js', 'other.js']);
    for (const file of project.list(folder))
      expect(project.read(`${folder}/${file}`)).toBe(project.read(`plain/${file}`));
  }
});
