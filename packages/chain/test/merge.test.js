const Config = require('@neutrino-kit/chain');

const { ChainError, deepClone, deepMerge } = Config;

class Plugin {
  apply() {}
}

const nested = (depth, wrap, leaf = {}) =>
  Array.from({ length: depth }).reduce((inner) => wrap(inner), leaf);

function filled() {
  const config = new Config().mode('none');
  config.entry('app').add('./a.js');
  config.module.rule('js').test(/js/).use('babel').loader('babel').options({ a: 1 });
  config.plugin('p').use(Plugin, [1]);
  config.resolve.extensions.add('.js');
  return config;
}

describe('a bad merge names the path and changes nothing', () => {
  const cyclic = { output: { library: { name: [] } } };
  cyclic.output.library.name.push(cyclic.output);

  function expectRefusal(act, message) {
    const config = filled();
    const before = config.toString();
    expect(() => act(config)).toThrow(ChainError);
    expect(() => act(config)).toThrow(message);
    expect(config.toString()).toBe(before);
  }

  test.each([
    ['output.library.name[0] refers to an object that holds it', cyclic],
    ["output: it must be an object, but is 'dist'", { output: 'dist' }],
    ['output: it must be an object', { output: [] }],
    ['performance: it must be an object, but is true', { performance: true }],
    ['resolve.extensions: it must be an array', { resolve: { extensions: '.js' } }],
    ['resolve.alias: it must be an object', { resolve: { alias: 'a' } }],
    ['entry.b[1]: it must be a path', { entry: { b: ['a', 5] } }],
    ['plugins[1]: it must be a plugin', { plugins: [new Plugin(), 'a-plugin'] }],
    ['plugins: it must be an array', { plugins: new Plugin() }],
    ['plugin.p.args: it must be an array', { plugin: { p: { args: {} } } }],
    ['optimization.minimizer: it must be an array', { optimization: { minimizer: true } }],
    ['module.rules.test: it must be an object', { module: { rules: { test: /a/ } } }],
    ['module.rules[1]: it must be a rule', { module: { rules: [{}, 'a'] } }],
    ['module.rules[0].oneOf[0].use[1]', { module: { rules: [{ oneOf: [{ use: ['a', 5] }] }] } }],
    ['module.rule.js.test: it must be', { module: { rule: { js: { test: '(' } } } }],
    ['is nested more than 200 levels', { loader: nested(100_000, (a) => ({ a })) }],
    ['is nested more than 200 levels', { module: nested(5000, (rule) => ({ rules: [rule] })) }],
  ])('%s', (message, source) => {
    expectRefusal((config) => config.merge({ mode: 'production', ...source }), message);
  });

  test.each([
    [null],
    ['text'],
    [5],
    [[{}]],
    [() => ({})],
    [Promise.resolve({})],
    [new Map()],
    [/a/],
    [new Config()],
  ])('in place of the object: %#', (source) =>
    expectRefusal((config) => config.merge(source), 'it must be an object'),
  );

  test.each([
    ['a section', (c) => c.resolve.merge({ symlinks: false, modules: 5 }), 'modules'],
    ['set', (c) => c.set('resolve', { modules: 5 }), 'resolve.modules'],
    ['a collection', (c) => c.plugins.merge({ q: { plugin: Plugin }, r: 5 }), 'r:'],
    ['an entry', (c) => c.entry('app').merge(['./b.js', 5]), '[1]'],
    ['the entries', (c) => c.entryPoints.merge({ b: './b.js', c: 5 }), 'c:'],
    ['a set', (c) => c.resolve.extensions.merge('.ts'), 'an array'],
  ])('in %s', (_, act, message) => expectRefusal(act, message));
});

test('nesting far above real use works, and past the limit is refused', () => {
  const plain = { module: nested(90, (rule) => ({ rules: [rule] }), { type: 'asset' }) };
  expect(eval(`(${new Config().merge(plain).clone()})`)).toEqual(plain);

  const config = new Config();
  const deepest = nested(199, (rule) => rule.oneOf('a'), config.module.rule('deep')).type('asset');
  expect(config.clone().toString()).toContain("type: 'asset'");
  expect(() => deepest.oneOf('a')).toThrow('Rule "deep" is nested more than 200 levels deep');
});

test('a merge shares no data with its source, nor the output with the chain', () => {
  const source = { resolve: { alias: { a: ['/a'] } }, stats: { preset: 'none' } };
  const config = new Config().merge(source);
  config.plugin('p').use(
    class extends Plugin {
      constructor(options) {
        super();
        options.count += 1;
      }
    },
    [{ count: 0 }],
  );
  source.resolve.alias.a.push('/b');
  config.toConfig().stats.preset = 'verbose';
  expect(config.toConfig()).toMatchObject({
    resolve: { alias: { a: ['/a'] } },
    stats: { preset: 'none' },
  });
  expect(config.plugin('p').get('args')).toEqual([{ count: 0 }]);
});

test('instances, modules and literal plugins keep their identity, with any cycle in them', () => {
  const instance = new Plugin();
  instance.self = instance;
  const kept = {
    instance,
    map: new Map(),
    fs: require('node:fs'),
    literal: { apply() {}, option: null },
  };
  for (const merge of ['merge', 'mergeReal']) {
    const output = new Config.ChainedMap()[merge]({ kept })[merge]({ kept }).toConfig().kept;
    for (const [key, value] of Object.entries(kept)) expect(output[key]).toBe(value);
  }
  const list = new (class extends Array {})();
  expect(new Config().merge({ loader: { list } }).toConfig().loader.list).toBe(list);
});

test('keys that objects inherit are data, and __proto__ reaches no prototype', () => {
  const alias = { constructor: '/a', then: '/b', clear: '/c', store: '/d', parent: '/e' };
  const config = new Config();
  config.resolve.alias.merge(alias).merge(alias);
  expect(config.toConfig().resolve.alias).toEqual(alias);

  const source = JSON.parse(
    '{ "__proto__": { "a": 1 }, "loader": { "__proto__": { "a": 1 }, "b": 2 } }',
  );
  const { loader, a } = new Config().merge(source).merge(source).toConfig();
  expect([a, loader.a, {}.a, loader.b]).toEqual([undefined, undefined, undefined, 2]);
});

test.each([
  [
    'externals of two forms',
    { externals: /a/ },
    { externals: { b: 'B' } },
    { externals: [/a/, { b: 'B' }] },
  ],
  ['false over a section', { node: { global: true } }, { node: false }, { node: false }],
  ['a section over false', { performance: false }, { performance: {} }, { performance: {} }],
  [
    'single hosts',
    { devServer: { allowedHosts: 'a' } },
    { devServer: { allowedHosts: 'b' } },
    { devServer: { allowedHosts: ['a', 'b'] } },
  ],
  [
    'aliases as a table and a list',
    { resolve: { alias: { a$: '/a' } } },
    { resolve: { alias: [{ name: 'b', alias: '/b' }] } },
    {
      resolve: {
        alias: [
          { name: 'a', alias: '/a', onlyModule: true },
          { name: 'b', alias: '/b' },
        ],
      },
    },
  ],
  [
    'an entry and its description',
    { entry: './a.js' },
    { entry: { main: { import: './b.js', runtime: 'r' } } },
    { entry: { main: { import: ['./a.js', './b.js'], runtime: 'r' } } },
  ],
  ['no items by id', { optimization: { minimizer: {} } }, { module: { defaultRules: {} } }, {}],
])('two merges add up: %s', (_, first, second, both) => {
  expect(new Config().merge(first).merge(second).toConfig()).toEqual(both);
});

test('an entry function and named entries both stay', async () => {
  const config = new Config().merge({ entry: async () => './a.js' });
  config.entry('b').add('./b.js');
  expect(await config.toConfig().entry()).toEqual({ main: './a.js', b: ['./b.js'] });
});

test.each([
  ['/app', '/app'],
  ['C:\\app', 'C:\\app'],
  ['\\\\server\\share', '\\\\server\\share'],
  ['file:///app', 'file:///app'],
  ['\\.js$', /\.js$/],
  ['js|ts', /js|ts/],
])('a merged test of %j is a path only if it is absolute', (given, expected) => {
  expect(new Config().module.rule('a').merge({ test: given }).get('test')).toEqual(expected);
});

test('deepMerge and deepClone leave their arguments alone', () => {
  const [a, b] = [
    { list: [1], deep: { a: 1 } },
    { list: [1, 2], deep: { b: 2 } },
  ];
  expect(deepMerge(a, b)).toEqual({ list: [1, 1, 2], deep: { a: 1, b: 2 } });
  expect(deepMerge(a, b, { arrays: 'replace' }).list).toEqual([1, 2]);
  expect(
    deepMerge(a, b, { customize: (x, y, [key]) => (key === 'deep' ? 0 : undefined) }).deep,
  ).toBe(0);
  deepClone(a).list.push(2);
  expect([a, b]).toEqual([
    { list: [1], deep: { a: 1 } },
    { list: [1, 2], deep: { b: 2 } },
  ]);
});
