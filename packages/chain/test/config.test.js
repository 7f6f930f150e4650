// What went wrong for users of other chains.
const Config = require('@neutrino-kit/chain');

class Plugin {
  constructor(...args) {
    this.args = args;
  }

  apply() {}
}

const typesOf = (config) => config.toConfig().module.rules.map(({ type }) => type);
const withRules = (...ids) =>
  new Config().batch((config) => ids.forEach((id) => config.module.rule(id).type(id)));

afterEach(() => jest.restoreAllMocks());

test('a merged entry is one entry, not one for each character', () => {
  const entryOf = (entry) => new Config().merge({ entry }).toConfig().entry;
  expect(entryOf({ app: './a.js' })).toEqual({ app: ['./a.js'] });
  expect(entryOf('./a.js')).toEqual({ main: ['./a.js'] });
});

test('ordinary arrays of rules and plugins are imported under generated ids', () => {
  const plugins = [new Plugin(1), new Plugin(2), () => {}];
  const rules = [{ use: ['style-loader', 'css-loader'] }, { type: 'asset' }];
  const config = withRules('own')
    .merge({ plugins, module: { rules } })
    .merge({ module: { rules } });
  expect(Object.keys(config.plugins.entries())).toEqual(['Plugin', 'Plugin-2', 'plugin-3']);
  config.toConfig().plugins.forEach((plugin, index) => expect(plugin).toBe(plugins[index]));
  expect(typesOf(config)).toEqual(['own', undefined, 'asset', undefined, 'asset']);

  config.module.rule('rule-2').use('css-loader').options({ modules: true });
  expect(config.toConfig().module.rules[1].use[1].options).toEqual({ modules: true });
});

test.each(['node', 'performance', 'devServer'])('%s: false survives', (key) => {
  for (const config of [new Config().set(key, false), new Config().merge({ [key]: false })])
    expect(config.clone().toConfig()).toEqual({ [key]: false });
});

describe("webpack's own minimizer", () => {
  const keeps = (act) =>
    new Config()
      .batch(({ optimization }) => act(optimization))
      .toConfig()
      .optimization.minimizer.filter((item) => item === '...').length;
  class TerserPlugin extends Plugin {}

  test.each([
    ['stays beside one for CSS', (o) => o.minimizer('css').use(Plugin), 1],
    [
      'stays beside a known class under an id for CSS',
      (o) => o.minimizer('css').use(TerserPlugin),
      1,
    ],
    ['gives way to a known class', (o) => o.minimizer('a').use(TerserPlugin), 0],
    ['gives way to the id js', (o) => o.minimizer('js').use(Plugin), 0],
    [
      "stays once when '...' is merged",
      (o) =>
        o
          .minimizer('js')
          .use(Plugin)
          .end()
          .merge({ minimizer: ['...'] }),
      1,
    ],
    ['is left out of a plain list', (o) => o.merge({ minimizer: [new Plugin()] }), 0],
    [
      'is left out of a list that is set',
      (o) => o.minimizer('css').use(Plugin).end().set('minimizer', []),
      0,
    ],
    [
      'stays when a list joins named ones',
      (o) =>
        o
          .minimizer('css')
          .use(Plugin)
          .end()
          .merge({ minimizer: [new Plugin()] }),
      1,
    ],
  ])('%s', (_, act, count) => expect(keeps(act)).toBe(count));

  test("is judged by a path's package or file, not by its folders", () => {
    const withPath = (path) => new Config().optimization.minimizer('a').use(path).end();
    expect(withPath('/swc-demo/shrink.js').keepsDefaultMinimizer()).toBe(true);
    expect(withPath('/css-demo/terser.js').keepsDefaultMinimizer()).toBe(false);
    expect(withPath('/css/node_modules/esbuild-loader/index.js').keepsDefaultMinimizer()).toBe(
      false,
    );
  });
});

test('first() and last() hold against later items, and before() still reaches past them', () => {
  const config = withRules('a', 'b', 'c');
  config.module.rule('a').last().end().rule('c').first().end().rule('d').type('d');
  expect(typesOf(config)).toEqual(['c', 'b', 'd', 'a']);
  config.module.rule('d').before('c');
  expect(typesOf(config.clone())).toEqual(['d', 'c', 'b', 'a']);
});

test('a misspelled anchor is a warning, and a cycle an error that names it', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const config = withRules('compile', 'style');
  config.module.rule('style').before('compiel');
  expect(typesOf(config)).toEqual(['compile', 'style']);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/rule\('style'\).*"compiel".*Did you mean "compile"/)],
  ]);

  config.module.rule('style').before('compile').end().rule('compile').before('style');
  expect(() => config.toConfig()).toThrow('"style" before "compile" before "style"');
});

test('a chain of 10,000 places needs no deep stack', () => {
  const config = new Config();
  for (let n = 0; n < 10_000; n += 1) {
    const plugin = config.plugin(`p${n}`).use(Plugin, [n]);
    if (n < 9999) plugin.after(`p${n + 1}`);
  }
  expect(config.plugins.order().order).toEqual(
    Array.from({ length: 10_000 }, (_, n) => `p${9999 - n}`),
  );
});

test('cache groups from merge and from tap all stay', () => {
  const { optimization } = new Config();
  optimization.splitChunks({ cacheGroups: { a: { test: /a/ } } });
  optimization.merge({ splitChunks: { cacheGroups: { b: { test: /b/ } } } });
  optimization.tap('splitChunks', ({ cacheGroups }) => ({
    cacheGroups: { ...cacheGroups, c: false },
  }));
  expect(Object.keys(optimization.get('splitChunks').cacheGroups)).toEqual(['a', 'b', 'c']);
  expect(new Config().tap('output', () => ({ path: '/a' })).output.get('path')).toBe('/a');
});

test('a clone is independent, in both directions', () => {
  const change = (config) => {
    config.entry('app').add('./b.js').runtime('b');
    config.module
      .rule('js')
      .oneOf('a')
      .use('babel')
      .tap((options) => void options.list.push(2));
    config.module.rule('js').include.clear();
    config.plugin('p').tap(([options]) => void (options.a = 2));
    config.resolve.alias.get('a').push('/b');
    config.experiments.set('css', false);
    config.performance.hints('error');
  };
  const base = new Config().experiments({ css: true });
  base.entry('app').add('./a.js').runtime('a');
  base.module
    .rule('js')
    .include.add('/src')
    .end()
    .oneOf('a')
    .use('babel')
    .loader('b')
    .options({ list: [1] });
  base.plugin('p').use(Plugin, [{ a: 1 }]);
  base.resolve.alias.set('a', ['/a']);
  const text = base.toString();
  const [changed, kept] = [base.clone().batch(change), base.clone()];
  expect(base.toString()).toBe(text);
  change(base);
  expect(kept.toString()).toBe(text);
  expect(changed.toString()).toBe(base.toString());
  expect(changed.toString()).not.toBe(text);
  expect(changed.module.rule('js').end().end()).toBe(changed);
});

test("a use with no loader stands for those of its id in the rule's branches", () => {
  const rule = new Config().module.rule('style');
  for (const id of ['a', 'b']) rule.oneOf(id).use('css').loader('css-loader').options({ id });
  rule.use('css').options({ modules: true });
  expect(rule.toConfig()).toEqual({
    oneOf: ['a', 'b'].map((id) => ({
      use: [{ loader: 'css-loader', options: { id, modules: true } }],
    })),
  });
});
