const {
  Configurator,
  DSLConfig,
  setup,
  toMiddleware,
  toPreset,
} = require('@neutrino-kit/builders');
const { asks } = require('@neutrino-kit/builders/parts');
const neutrino = require('@neutrino-kit/core');
const path = require('node:path');
const { createProject } = require('../../../test-support');

const root = path.resolve('/project');
const configOf = (use, mode = 'production') =>
  neutrino({ options: { root }, use }, { mode }).webpack();
const loaded = async (use) =>
  (await neutrino.load({ options: { root }, use }, { mode: 'production' })).webpack();

/** Each rule's id, with the ids of its uses. */
function idsOf(use) {
  const { rules } = configOf(use).module;
  return rules.map((rule) => [
    rule.__ruleNames[0],
    ...(rule.use ?? []).map((item) => item.__useName),
  ]);
}

class Probe {
  constructor(...parameters) {
    this.parameters = parameters;
  }
  apply() {}
}

describe('toMiddleware', () => {
  test('adopts a config as an object, a function, an ES module or a promise', async () => {
    const fromArguments = (env, { mode }) => ({ name: `${env.site} ${mode}` });
    expect(configOf([toMiddleware({ name: 'a' })])).toMatchObject({
      name: 'a',
      context: root,
      output: { path: path.join(root, 'dist') },
    });
    expect(
      configOf([toMiddleware(fromArguments, { env: { site: 'eu' } })], 'development').name,
    ).toBe('eu development');
    expect(configOf([toMiddleware({ default: { name: 'b' } })]).name).toBe('b');
    expect((await loaded([toMiddleware(async () => ({ name: 'c' }))])).name).toBe('c');
    expect(() => configOf([toMiddleware(Promise.resolve({}))])).toThrow(
      /toMiddleware\(webpack config\).*is asynchronous/,
    );
  });

  test('leaves a context that is set, and the source, as they are', () => {
    const context = path.join(root, 'app');
    const source = { context, module: { rules: [{ loader: 'a-loader', options: { a: 1 } }] } };
    const before = JSON.stringify(source);
    const later = ({ config }) =>
      config.module
        .rule('a-loader')
        .use('a-loader')
        .tap((options) => void (options.a = 2));
    const config = configOf([toMiddleware(source), toMiddleware(setup()), later]);
    expect(config).toMatchObject({
      context,
      module: { rules: [{ use: [{ options: { a: 2 } }] }] },
    });
    expect(JSON.stringify(source)).toBe(before);
  });

  test("a part's environment is the options and the mode", () => {
    const part = asks(({ mode, source }) => ({ mode, name: `${mode} ${source}` }));
    expect(configOf([toMiddleware(part)], 'test')).toMatchObject({
      mode: 'development',
      name: `test ${path.join(root, 'src')}`,
    });
  });

  test('plain rules keep their order, under ids that name their loaders', () => {
    const rules = [
      { test: /a/, use: ['css-loader', { loader: '/modules/sass-loader/index.js' }] },
      { test: /b/, type: 'asset' },
      false,
      { test: /c/, loader: 'css-loader' },
      { test: /d/, use: 'css-loader' },
    ];
    expect(idsOf([toMiddleware({ module: { rules } })])).toEqual([
      ['sass-loader', 'css-loader', 'sass-loader'],
      ['rule-2'],
      ['css-loader', 'css-loader'],
      ['css-loader-2', 'css-loader'],
    ]);
  });

  test("a configurator's keys are ids, and its plugins are built after the taps", () => {
    const config = new Configurator()
      .loader('styles', { loader: 'style!css?modules' })
      .preLoader('styles', { loader: '@scope/lint-loader' })
      .postLoader('cover', { loader: './tools/count.js' })
      .plugin('probe', Probe, [1]);
    expect(idsOf([toMiddleware(config)])).toEqual([
      ['styles-pre', 'lint'],
      ['styles', 'style', 'css'],
      ['cover', 'count'],
    ]);
    const later = (api) => api.config.plugin('probe').tap((parameters) => [...parameters, 2]);
    expect(configOf([toMiddleware(config), later]).plugins[0].parameters).toEqual([1, 2]);
    expect(config.resolve().plugins[0].parameters).toEqual([1]);
  });

  test.each([
    [() => toMiddleware('webpack.config.js'), /must be a webpack config, a setup manager/],
    [() => toMiddleware([{}, {}]), /Make each a target/],
    [() => toMiddleware(new DSLConfig()), /Give it to toPreset/],
    [() => toMiddleware({}, { name: 1 }), /options\.name must be/],
    [
      () => configOf([toMiddleware(() => {}, { name: 'old' })]),
      /old \(use\[0\]\).*must be an object/,
    ],
    [
      () => configOf([toMiddleware({ module: { rules: [{}, 'css'] } })]),
      /module\.rules\[1\] must be a rule/,
    ],
    [
      () => configOf([toMiddleware(new Configurator().plugin('html', null))]),
      /toMiddleware\(Configurator\) \(use\[0\]\).*"html" has no class/,
    ],
  ])('%s is refused', (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

describe('toPreset', () => {
  const site = toPreset(new DSLConfig().value('title', 'none'), function site({ title }, api) {
    api.config.name(title);
    return toMiddleware({ output: { uniqueName: title } });
  });

  test('applies the defaults or what the callback sets, and uses returned middleware', async () => {
    expect(configOf([site()]).name).toBe('none');
    expect(configOf([site((dsl) => dsl.title('a'))])).toMatchObject({
      name: 'a',
      output: { uniqueName: 'a' },
    });
    expect((await loaded([site(async (dsl) => dsl.title(await 'b'))])).output.uniqueName).toBe('b');
  });

  test('names the preset in its errors', async () => {
    expect(() => configOf([site])).toThrow(/toPreset\(site\).*was not called/);
    expect(() => site({ title: 'a' })).toThrow(/toPreset\(site\): its argument must be a function/);
    expect(() => toPreset({}, () => {})).toThrow(/dslConfig must be a DSLConfig/);
    await expect(loaded([site(async (dsl) => dsl.titel('a'))])).rejects.toThrow(
      /toPreset\(site\) \(use\[0\]\).*titel/,
    );
  });
});

test('the builders run without core, a preset or a bundler', async () => {
  const project = createProject({
    'run.js': `
      const { Configurator, DSLConfig, setup } = require('@neutrino-kit/builders');
      require('@neutrino-kit/builders/parts').makeConfig({}).run({});
      setup().set('a', {}).setup();
      new DSLConfig().value('a', {}).configure();
      new Configurator().loader('a', { query: '{a: 1}' }).resolve();
      const names = Object.keys(require.cache).map((file) => /(?:packages|node_modules).([\\w-]+)/.exec(file)?.[1]);
      console.log(JSON.stringify([...new Set(names)].filter(Boolean)));`,
  });
  const { stdout } = await project.ok('node', ['run.js']);
  expect(['builders', 'chain', 'deepmerge', 'json5', 'lodash', 'webpack-chain']).toEqual(
    expect.arrayContaining(JSON.parse(stdout)),
  );
  expect(stdout).toContain('builders');
});
