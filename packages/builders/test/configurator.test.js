const { Configurator } = require('@neutrino-kit/builders');
const { validate } = require('webpack');
const { createProject } = require('../../../test-support');

class Probe {
  static built = 0;
  constructor(...parameters) {
    Probe.built += 1;
    this.parameters = parameters;
  }
  apply() {}
}
class Other extends Probe {}

function rulesOf(configurator) {
  const config = configurator.resolve();
  validate(config);
  return config.module.rules;
}

describe('instance', () => {
  test('merge concatenates; a function gets a copy, and its result replaces', () => {
    const config = new Configurator()
      .merge({ entry: ['a'], output: { path: '/a' } })
      .merge({ entry: ['b'], output: { clean: true } });
    expect(config.resolve()).toEqual({ entry: ['a', 'b'], output: { path: '/a', clean: true } });
    expect(config.merge(({ entry }) => ({ entry })).resolve()).toEqual({ entry: ['a', 'b'] });
  });

  test('loaders merge by key and stage, and the key is the default loader', () => {
    const config = new Configurator()
      .merge({ module: { rules: [{ test: /r/, type: 'json' }] } })
      .postLoader('x', { test: /post/ })
      .loader('x', { test: /a/, query: { list: [1] } })
      .loader('x', { query: { list: [2] } })
      .loader('x', null)
      .preLoader('x', { loader: 'y', exclude: /e/ })
      .preLoader('x', ({ loader }) => ({ loader, test: /pre/ }))
      .loader('images', { test: /i/, type: 'asset' });
    expect(rulesOf(config)).toEqual([
      { test: /r/, type: 'json' },
      { test: /pre/, loader: 'y', enforce: 'pre' },
      { test: /a/, loader: 'x', options: { list: [1, 2] } },
      { test: /i/, type: 'asset' },
      { test: /post/, loader: 'x', enforce: 'post' },
    ]);
    expect(rulesOf(config.removePreLoader('x').removePostLoader('x'))).toHaveLength(3);
    expect(rulesOf(config.removeLoader('x').removeLoader('unknown'))).toHaveLength(2);
  });

  test('the latest resolver runs, at each resolve, on a copy', () => {
    const first = jest.fn();
    const second = jest.fn((config, key) =>
      Object.assign(config, { loader: `${config.loader}-${key}` }),
    );
    const config = new Configurator()
      .loader('k', { loader: 'a' }, first)
      .loader('k', null, second)
      .loader('k', { test: /t/ });
    expect(second).not.toHaveBeenCalled();
    expect([rulesOf(config), rulesOf(config)]).toEqual(
      Array(2).fill([{ loader: 'a-k', test: /t/ }]),
    );
    expect(first).not.toHaveBeenCalled();
  });

  const styles = [
    { loader: 'style-loader' },
    { loader: 'css-loader', options: { sourceMap: true } },
  ];
  test.each([
    [{ loader: 'style!css?sourceMap' }, { use: styles }],
    [{ loaders: ['style', 'css?sourceMap'] }, { use: styles }],
    [{ loaders: ['style', 'css-loader'], queries: { css: { sourceMap: true } } }, { use: styles }],
    [{ use: ['style', { loader: 'css', query: 'sourceMap' }] }, { use: styles }],
    [{ queries: { css: { sourceMap: true } } }, { use: [styles[1]] }],
    [{ loader: 'css?{sourceMap: true}' }, styles[1]],
    [
      { loader: 'x?-a,+b&c=1&d=a%20b=c&e[]=x&e[]=y&f=false&g=007', query: { c: 2 } },
      {
        loader: 'x',
        options: { a: false, b: true, c: 2, d: 'a b=c', e: ['x', 'y'], f: false, g: '007' },
      },
    ],
  ])('%j is respelled for webpack 5', (given, rule) => {
    expect(rulesOf(new Configurator().loader('key', given))).toEqual([rule]);
  });

  test('merged lists of loaders become rules', () => {
    const module = { loaders: [{ loader: 'x?a' }], preLoaders: [{ loader: 'y' }] };
    expect(rulesOf(new Configurator().merge({ module }))).toEqual([
      { loader: 'y', enforce: 'pre' },
      { loader: 'x', options: { a: true } },
    ]);
  });

  test('a short name gets -loader when only that package exists', async () => {
    const packages = ['only-loader', 'both', 'both-loader', 'url-loader', 'aliased-loader'];
    const project = createProject({
      ...Object.fromEntries(packages.map((name) => [`node_modules/${name}/index.js`, ''])),
      'loaders/local-loader.js': '',
      'run.js': `
        const { Configurator } = require('@neutrino-kit/builders');
        const { module: { rules } } = new Configurator()
          .merge({ resolveLoader: { modules: ['loaders'], alias: { aliased: '/a.js' } } })
          .loader('k', { loader: 'only!both!url!absent!local!aliased!./only' })
          .resolve();
        console.log(rules[0].use.map(({ loader }) => loader).join(' '));`,
    });
    const { stdout } = await project.ok('node', ['run.js']);
    expect(stdout.trim()).toBe('only-loader both url-loader absent local-loader aliased ./only');
  });

  test('plugins gather parameters, and are built only at resolve', () => {
    const before = Probe.built;
    const config = new Configurator()
      .plugin('a', null, [1])
      .plugin('a', Probe, [{ b: 2 }])
      .plugin('a', null, (parameters) => parameters.reverse())
      .plugin('b', Probe)
      .plugin('b', Other)
      .plugin('gone', null)
      .removePlugin('gone');
    expect(Probe.built).toBe(before);
    const [a, b] = config.resolve().plugins;
    expect([a.parameters, a.constructor, b.constructor]).toEqual([[{ b: 2 }, 1], Probe, Other]);
    a.parameters[0].b = 3;
    expect(config.resolve().plugins[0].parameters).toEqual([{ b: 2 }, 1]);
  });

  test.each([
    [(c) => c.plugin('html', null), /plugin "html" has no class/],
    [(c) => c.plugin('html', () => {}), /plugin\('html'\) failed/],
    [(c) => c.loader('css', {}, () => {}), /resolver of loader\('css'\).*must be an object/],
    [(c) => c.loader('css', { loader: 'a!b', query: {} }), /loader\('css'\).*"queries"/],
    [(c) => c.loader('css', { loader: 'a?{' }), /loader\('css'\): reading the query/],
  ])('%s fails at resolve', (prepare, message) => {
    const config = prepare(new Configurator());
    expect(() => config.resolve()).toThrow(message);
  });

  const cycle = {};
  cycle.self = cycle;
  const spoil = (value) => {
    Object.assign(value, { 0: 'spoilt' });
    throw new Error('boom');
  };
  test.each([
    [(c) => c.merge('a'), /config must be an object or a function/],
    [(c) => c.merge(() => {}), /function's result must be an object/],
    [(c) => c.merge(spoil), /merge\(\) failed: boom/],
    [(c) => c.merge({ name: 'new', cycle }), /cycle\.self/],
    [(c) => c.loader(1, {}), /loader\(\): key must be/],
    [(c) => c.preLoader('new', 'a'), /preLoader\('new'\): config must be/],
    [(c) => c.loader('l', { test: /b/ }, 'a'), /loader\('l'\): resolver must be/],
    [(c) => c.loader('l', { test: /b/, cycle }), /loader\('l'\) failed/],
    [(c) => c.loader('l', spoil), /loader\('l'\) failed: boom/],
    [(c) => c.plugin({}, Probe), /plugin\(\): key must be/],
    [(c) => c.plugin('p', {}), /plugin\('p'\): the constructor must be/],
    [(c) => c.plugin('p', Other, {}), /plugin\('p'\): parameters must be/],
    [(c) => c.plugin('p', Other, spoil), /plugin\('p'\) failed: boom/],
    [(c) => c.removePlugin(), /removePlugin\(\): key must be/],
  ])('%s is refused and changes nothing', (misuse, message) => {
    const config = new Configurator()
      .merge({ name: 'n' })
      .loader('l', { test: /a/ })
      .plugin('p', Probe, [1]);
    const before = config.resolve();
    expect(() => misuse(config)).toThrow(message);
    expect(config.resolve()).toStrictEqual(before);
  });
});

describe('static', () => {
  const { concatMerge } = Configurator.helpers;

  test.each([
    [undefined, [2]],
    [concatMerge, [1, 2]],
    [concatMerge(), [1, 2]],
    [concatMerge(true), [2, 1]],
  ])('merge with the customizer %p', (customizer, list) => {
    expect(
      Configurator.merge({ a: { list: [1], b: 1 } }, { a: { list: [2], c: 1 } }, customizer),
    ).toEqual({ a: { list, b: 1, c: 1 } });
  });

  test('a customizer gets the key', () => {
    const add = (a, b, key) => (key === 'sum' ? a + b : undefined);
    expect(Configurator.merge({ a: { sum: 1, last: 1 } }, { a: { sum: 2, last: 2 } }, add)).toEqual(
      { a: { sum: 3, last: 2 } },
    );
  });

  test('loader wrappers', () => {
    const [a, b] = Configurator.loaders([{ loader: 'a', query: { list: [1] } }, { loader: 'b' }]);
    a.merge({ query: { list: [2] } })
      .merge('query', { list: [3] }, concatMerge)
      .merge('query.list', [1], concatMerge(true))
      .merge((config, wrapper) => ({ query: { seen: [config.loader, wrapper === a] } }))
      .set('test', () => /a/);
    b.set({ loaders: ['x'] }).merge('loaders', ['y'], concatMerge());
    expect(Configurator.resolveAll([a, b])).toEqual([
      { test: /a/, loader: 'a', options: { list: [1, 2, 3], seen: ['a', true] } },
      { use: [{ loader: 'x' }, { loader: 'y' }] },
    ]);
  });

  test('plugin wrappers', () => {
    const [wrapper] = Configurator.plugins([{ plugin: Probe, parameters: [{ list: [1] }, 'b'] }]);
    const parameters = () => wrapper.resolve().parameters;
    wrapper
      .merge(0, { list: [2] })
      .merge([{ list: [3] }], concatMerge)
      .merge({ 2: 'c' });
    expect(parameters()).toEqual([{ list: [2, 3] }, 'b', 'c']);
    wrapper
      .set(0, { a: 1 })
      .set({ 1: 'B' })
      .set(2, (config) => config.parameters.length);
    expect(parameters()).toEqual([{ a: 1 }, 'B', 3]);
    expect(wrapper.set(['only']).resolve()).toStrictEqual(new Probe('only'));
  });

  test.each([
    [() => Configurator.loader('a'), /config must be an object/],
    [() => Configurator.loaders({}), /must be an array/],
    [() => Configurator.loader({}).merge('query', {}, 1), /merge\('query'\): customizer must be/],
    [() => Configurator.loader({}).set(1), /changes must be an object/],
    [() => Configurator.plugin({ parameters: [] }), /config\.plugin must be a function/],
    [
      () => Configurator.plugin({ plugin: Probe }).merge({ name: 1 }),
      /plugin Probe: each index.*'name'/,
    ],
    [() => Configurator.merge({}, null), /source must be an object/],
    [() => Configurator.resolveAll([{}]), /wrappers\[0\]/],
  ])('%s is refused', (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});
