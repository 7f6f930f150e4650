// The same calls on webpack-chain and on this chain. The intended differences are at the end.
const assert = require('node:assert');
const Config = require('@neutrino-kit/chain');
const fc = require('fast-check');
const Upstream = require('webpack-chain');

const OPTIONS = { seed: 5, numRuns: Number(process.env.CHAIN_RUNS ?? 200) };

class Plugin {
  constructor(...args) {
    this.args = args;
  }

  apply() {}
}
class Other extends Plugin {}

const from = fc.constantFrom;
const id = from('a', 'b', 'c', 'd');
const word = from('x', 'y', './z', '.js');
const scalar = fc.oneof(word, from(true, false, 0, 7, null, /x/, Math.abs));
const filled = (keys, values) =>
  fc.dictionary(keys, values, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
const options = filled(id, fc.oneof(scalar, filled(id, scalar)));
// webpack-chain's merge spreads a scalar that meets an object, so merged keys keep one type.
const mergeable = fc.record(
  { flat: word, deep: filled(id, word) },
  { requiredKeys: ['flat'], noNullPrototype: true },
);
const some = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const words = fc.array(word, { minLength: 1, maxLength: 3 });

// A call is a list of steps: a property's name, or a method's name with its arguments.
const method = (name, ...args) => fc.tuple(typeof name === 'string' ? from(name) : name, ...args);
const call = (...steps) =>
  fc
    .tuple(...steps.map((step) => (typeof step === 'string' ? from(step) : step)))
    .map((all) => all.flatMap((step) => step.steps ?? [step]))
    .map((all) => ({ steps: all }));
const any = (...calls) => fc.oneof(...calls);

const sample = new Upstream();
const onMap = (keys, omitted = 1) =>
  any(
    method('set', keys, scalar),
    method('delete', keys),
    method('has', keys),
    method('get', keys),
    method(
      'getOrCompute',
      keys,
      from(() => 'computed'),
    ),
    method('merge', filled(keys, word), fc.array(keys, { maxLength: omitted })),
  );
const onSection = (section) => {
  const { shorthands } = section;
  const ignoresOmit = section === sample.module || section === sample.devServer;
  // `merge` reads a rule's `test` as a pattern, and `before` and `after` as places.
  const keys = from(...shorthands.filter((key) => !['test', 'before', 'after'].includes(key)));
  return any(method(from(...shorthands), any(scalar, options)), onMap(keys, ignoresOmit ? 0 : 1));
};
const onTable = any(onMap(word), method('clear'), method('entries'), method('values'));
const onSet = any(
  method(from('add', 'add', 'prepend', 'delete', 'has'), word),
  method('merge', words),
  method('values'),
  method('clear'),
);
const onCollection = any(method(from('delete', 'has'), id), method('clear'));

const pluginSpec = fc.record(
  { plugin: from(Plugin, Other), args: words },
  { noNullPrototype: true },
);
const onPlugin = (accessor) =>
  any(
    call(
      method(accessor, id),
      method('use', from(Plugin, Other), fc.array(options, { maxLength: 2 })),
    ),
    call(method(accessor, id), method('use', from(require.resolve('./support/plugin')), words)),
    call(method(accessor, id), method('use', from({ make: () => new Other('made') }))),
    call(method(accessor, id), method('merge', pluginSpec)),
    call(
      method(accessor, id),
      method('use', from(Plugin)),
      any(
        method(
          'tap',
          from((args) => [...args, 'tapped']),
        ),
        method(
          'init',
          from((Given, args) => new Other(Given.name, args)),
        ),
      ),
    ),
  );

const RESOLVE_SETS = 'aliasFields descriptionFiles extensions mainFields mainFiles modules'.split(
  ' ',
);
const resolveSpec = some({
  alias: filled(word, word),
  extensions: words,
  plugin: filled(id, pluginSpec),
});
const onResolve = any(
  call(onSection(sample.resolve)),
  call('alias', onTable),
  call(from(...RESOLVE_SETS), onSet),
  call('plugins', onCollection),
  call(method('merge', resolveSpec)),
  onPlugin('plugin'),
);

const useSpec = fc.record({ loader: word, options: mergeable }, { noNullPrototype: true });
const leafSpec = { test: from(/a/, '\\.b$'), include: any(word, words), use: filled(id, useSpec) };
const ruleSpec = some({
  ...leafSpec,
  oneOf: filled(id, some(leafSpec)),
  rules: filled(id, some(leafSpec)),
  resolve: resolveSpec,
});
const onRule = call(
  'module',
  method(from('rule', 'rule', 'defaultRule'), id),
  fc.array(method(from('rule', 'oneOf'), id), { maxLength: 2 }).map((steps) => ({ steps })),
  any(
    call(onSection(sample.module.rule('sample'))),
    call(method(from('pre', 'post', 'clear'))),
    call(from('include', 'exclude'), onSet),
    call(from('uses', 'oneOfs', 'rules'), onCollection),
    call('resolve', onResolve),
    call(method('merge', ruleSpec, fc.subarray(['use', 'test', 'include', 'oneOf']))),
    call(
      method('use', id),
      method('loader', word),
      any(
        method('options', options),
        method(
          'tap',
          from((given) => ({ ...given, tapped: true })),
        ),
        method('merge', some({ options: mergeable })),
        call(method('end'), method('type', word)),
      ),
    ),
  ),
);

const configSpec = some({
  mode: word,
  entry: filled(id, any(word, words)),
  output: some({ path: word, custom: mergeable }),
  devServer: fc.record({ allowedHosts: words, port: word }, { noNullPrototype: true }),
  module: some({ rule: filled(id, ruleSpec) }),
  optimization: some({ minimizer: filled(id, pluginSpec) }),
  plugin: filled(id, pluginSpec),
  resolve: resolveSpec,
  custom: mergeable,
});

const handler = word.map((name) => (chain) => chain.name(name));
const anyCall = any(
  call(onSection(sample)),
  ...['output', 'devServer', 'module', 'optimization', 'performance'].map((name) =>
    call(name, onSection(sample[name])),
  ),
  call('node', onTable),
  call('devServer', 'allowedHosts', onSet),
  call(method('entry', id), onSet),
  call(from('entryPoints', 'plugins'), onCollection),
  call('module', from('rules', 'defaultRules'), onCollection),
  call(from('resolve', 'resolveLoader'), onResolve),
  call('resolveLoader', from('moduleExtensions', 'packageMains'), onSet),
  call('optimization', onPlugin('minimizer')),
  call(any(method('batch', handler), method('when', fc.boolean(), handler, handler))),
  { arbitrary: onPlugin('plugin'), weight: 2 },
  { arbitrary: onRule, weight: 8 },
  {
    arbitrary: call(
      method('merge', configSpec, fc.subarray(['entry', 'plugin', 'module', 'mode'])),
    ),
    weight: 2,
  },
);

// Each chain gets its own copies, and its own instances: webpack-chain can mark an instance once.
const own = (value) => (value?.make ? value.make() : Config.deepClone(value));

function play(chain, calls) {
  const answers = calls.map(({ steps }) => {
    const answer = steps.reduce(
      (part, step) => (Array.isArray(step) ? part[step[0]](...step.slice(1).map(own)) : part[step]),
      chain,
    );
    return answer?.store ? 'a chain' : Config.deepClone(answer);
  });
  const config = chain.toConfig();
  const { minimizer } = config.optimization ?? {};
  if (minimizer?.[0] === '...') minimizer.shift();
  return { answers, config };
}

const markers = (value) =>
  typeof value === 'object' && value !== null
    ? [
        ...[
          '__ruleNames',
          '__ruleTypes',
          '__useName',
          '__pluginName',
          '__pluginType',
          '__pluginArgs',
        ]
          .map((name) => value[name])
          .filter(Boolean),
        ...Object.keys(value)
          .sort()
          .flatMap((key) => markers(value[key])),
      ]
    : [];

test('random calls give the same answers and the same config', () => {
  fc.assert(
    fc.property(fc.array(anyCall, { minLength: 1, maxLength: 30, size: 'max' }), (calls) => {
      const [ours, theirs] = [play(new Config(), calls), play(new Upstream(), calls)];
      expect(ours).toEqual(theirs);
      expect(markers(ours.config)).toEqual(markers(theirs.config));
    }),
    OPTIONS,
  );
});

test.each([
  ['rules', (c, name) => c.module.rule(name).type(name), (c) => c.module.rules.map((r) => r.type)],
  [
    'uses',
    (c, name) => c.module.rule('r').use(name).loader(name),
    (c) => c.module.rules[0].use.map(({ loader }) => loader),
  ],
  [
    'plugins',
    (c, name) => c.plugin(name).use(Plugin, [name]),
    (c) => c.plugins.map((p) => p.args[0]),
  ],
])(
  '%s keep every before and after, in the order of webpack-chain where it does',
  (_, add, read) => {
    const names = [...'abcdef'];
    const place = fc.option(fc.tuple(from('before', 'after'), from(...names)), { freq: 2 });
    fc.assert(
      fc.property(fc.tuple(...names.map(() => place)), (places) => {
        const orderIn = (chain) => {
          names.forEach((name, index) => {
            const item = add(chain, name);
            if (places[index]) item[places[index][0]](places[index][1]);
          });
          return read(chain.toConfig());
        };
        const pairs = places.flatMap((given, index) => {
          if (!given) return [];
          return [given[0] === 'before' ? [names[index], given[1]] : [given[1], names[index]]];
        });
        const reaches = (start, goal, steps) =>
          steps > 0 &&
          pairs.some(([a, b]) => a === start && (b === goal || reaches(b, goal, steps - 1)));
        const holds = (order) => pairs.every(([a, b]) => order.indexOf(a) < order.indexOf(b));

        if (names.some((name) => reaches(name, name, names.length))) {
          assert.throws(() => orderIn(new Config()), /The order is a cycle/);
          return;
        }
        const [ours, theirs] = [orderIn(new Config()), orderIn(new Upstream())];
        expect(ours.toSorted()).toEqual(names);
        expect(holds(ours)).toBe(true);
        expect(ours).toEqual(holds(theirs) ? theirs : ours);
      }),
      { ...OPTIONS, numRuns: OPTIONS.numRuns / 2 },
    );
  },
);

test("each part has every member of webpack-chain's", () => {
  const membersOf = (part) =>
    part === Object.prototype
      ? []
      : [...Object.getOwnPropertyNames(part), ...membersOf(Object.getPrototypeOf(part))];
  function missing(ours, theirs, path) {
    return membersOf(theirs).flatMap((name) => {
      if (!(name in ours)) return [`${path}.${name}`];
      const isChild = name !== 'parent' && theirs[name]?.store;
      return isChild ? missing(ours[name], theirs[name], `${path}.${name}`) : [];
    });
  }
  const PARTS = [
    (c) => c,
    (c) => c.entry('a'),
    (c) => c.plugin('a'),
    (c) => c.module.rule('a'),
    (c) => c.module.rule('a').use('b'),
  ];
  expect(PARTS.flatMap((at) => missing(at(new Config()), at(new Upstream()), String(at)))).toEqual(
    [],
  );
});

test('a config and its sections are instances of the classes that they are in webpack-chain', () => {
  const config = new Config();
  expect(config).toBeInstanceOf(Upstream);
  for (const part of [
    config,
    config.output,
    config.plugins,
    config.node,
    config.module.rule('a'),
  ]) {
    expect(part).toBeInstanceOf(Config.ChainedMap);
    expect(part).toBeInstanceOf(require('webpack-chain/src/ChainedMap'));
  }
  expect(config.entry('a')).toBeInstanceOf(Config.ChainedSet);
  expect(config.entry('a')).not.toBeInstanceOf(Config.ChainedMap);
  expect(config).not.toBeInstanceOf(class extends Config.ChainedMap {});
});

test.each([
  [
    'tapping an undefined plugin',
    (c) => c.plugin('a').tap((args) => args),
    'Cannot call .tap() on',
  ],
  ['a plugin with no class', (c) => c.plugin('a').end().toConfig(), 'Invalid plugin configuration'],
  ['args that are no array', (c) => c.plugin('a').use(Plugin, {}), 'args must be an array'],
  ['before and after', (c) => c.plugin('a').before('b').after('c'), 'Unable to set .after("c")'],
  ['an array as a minimizer', (c) => c.optimization.minimizer([]), 'optimization.minimizer()'],
])('both refuse %s', (_, act, message) => {
  for (const Chain of [Config, Upstream]) expect(() => act(new Chain())).toThrow(message);
});

describe('intended differences', () => {
  const output = (chain, act) => chain.batch(act).toConfig();
  const use = (c) => c.module.rule('r').use('u');
  const useOf = (config) => config.module.rules[0].use?.[0];

  test.each([
    [
      "webpack's minimizer stays",
      (c) =>
        output(c, () => c.optimization.minimizer('css').use(Plugin)).optimization.minimizer.length,
      1,
      2,
    ],
    [
      'set reaches a section',
      (c) => c.set('output', { path: '/a' }).output.get('path'),
      undefined,
      '/a',
    ],
    ['has reaches a section', (c) => c.output.path('/a').end().has('output'), false, true],
    [
      'a tap may return nothing',
      (c) =>
        use(c)
          .loader('l')
          .options({ a: 1 })
          .tap(() => {})
          .get('options'),
      undefined,
      { a: 1 },
    ],
    ['a use that was only named', (c) => useOf(output(c, use)), {}, undefined],
    [
      'merged arrays',
      (c) =>
        c
          .externals([{ a: 'A' }])
          .merge({ externals: [{ b: 'B' }] })
          .get('externals'),
      [{ a: 'A', b: 'B' }],
      [{ a: 'A' }, { b: 'B' }],
    ],
    ['omit', (c) => c.module.merge({ noParse: 'a' }, ['noParse']).has('noParse'), true, false],
    [
      'ids that are integers',
      (c) => output(c, () => ['2', '1'].map((n) => c.module.rule(n).type(n))).module.rules[0].type,
      '1',
      '2',
    ],
    [
      'an empty value',
      (c) => c.merge({ resolve: { modules: [] } }).toConfig(),
      {},
      { resolve: { modules: [] } },
    ],
    [
      'output.clean',
      (c) => output(c, () => c.output.clean({ dry: true })),
      {},
      { output: { clean: { dry: true } } },
    ],
    ['an absolute test', (c) => c.module.rule('r').merge({ test: '/a' }).get('test'), /\/a/, '/a'],
    ['long functions', (c) => c.externals(play).toString().includes('omitted'), true, false],
  ])('%s', (_, read, theirs, ours) => {
    expect(read(new Upstream())).toEqual(theirs);
    expect(read(new Config())).toEqual(ours);
  });

  test('a changed use with no loader is an error', () => {
    const act = (c) => use(c).options({ a: 1 });
    expect(useOf(output(new Upstream(), act))).toEqual({ options: { a: 1 } });
    expect(() => output(new Config(), act)).toThrow('no rule "r" is defined');
  });
});
