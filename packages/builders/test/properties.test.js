const { Configurator, DSLConfig, setup, toMiddleware } = require('@neutrino-kit/builders');
const {
  asks,
  lens,
  makeConfig,
  reader,
  applyRuleAtTheEnd,
} = require('@neutrino-kit/builders/parts');
const Config = require('@neutrino-kit/chain');
const fc = require('fast-check');

const check = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 150 });

// Plain objects that the deep merge keeps by reference: a literal plugin and a module.
const KEPT = [
  { apply() {}, a: {} },
  { __esModule: true, b: [] },
];

// Few keys, so that objects overlap.
const key = fc.constantFrom('a', 'b', 'c');
const valuesWith = (keys) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, 'text', false, null, ...KEPT),
      fc.array(tie('value'), { maxLength: 2 }),
      tie('object'),
    ),
    object: fc.array(fc.tuple(keys, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
  }));
const { value, object } = valuesWith(key);
const path = fc.array(key, { minLength: 1, maxLength: 3 });

class Probe {
  constructor(...parameters) {
    this.parameters = parameters;
  }
}

/** Every way in for a path and two objects. */
const USES = [
  (keys, a, b) => setup(a).set(b).set(keys.join('.'), b).set(keys, a).setup(),
  (keys, a, b) => new DSLConfig().value(keys[0], a).configure((dsl) => dsl[keys[0]](b)),
  (keys, a, b) =>
    new DSLConfig().mapping(keys[0], 'put').configure((dsl) => dsl.put(keys.at(-1), a).put('b', b)),
  (keys, a) =>
    new DSLConfig()
      .list(keys[0], 'add')
      .submapping('put')
      .configure((dsl) => dsl.add(a).put(keys.at(-1), a)),
  (keys, a, b) =>
    new Configurator()
      .merge(a)
      .merge(b)
      .plugin(keys[0], Probe, [a])
      .plugin(keys[0], null, [b])
      .resolve(),
  (keys, a, b) =>
    new Configurator().loader(keys[0], { query: a }).loader(keys[0], { query: b }).resolve(),
  (keys, a) =>
    new Configurator()
      .loader('k', { loader: `x?${keys.join('[]=1&')}!y?${JSON.stringify(a)}` })
      .resolve(),
  (keys, a, b) => Configurator.merge(a, b, Configurator.helpers.concatMerge),
  (keys, a, b) =>
    Configurator.loader(a)
      .merge(b)
      .merge(keys.join('.'), b)
      .set(keys.join('.'), a)
      .merge(b)
      .resolve(),
  (keys, a, b) =>
    Configurator.plugin({ plugin: Probe, parameters: [a] })
      .merge([b])
      .set(1, b)
      .merge(1, a)
      .resolve(),
  (keys, a, b) =>
    makeConfig(a)
      .map(lens(...keys).set(b))
      .map(applyRuleAtTheEnd(b))
      .run({}),
  (keys, a, b) => lens(...keys).set(b)(a),
  (keys, a, b) => {
    const config = new Config();
    for (const source of [a, b])
      toMiddleware({ stats: source })({ config, options: { root: __dirname } });
    return config.toConfig();
  },
];

// A path may lead into an array, or hold a forbidden key.
function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error.name !== 'BuilderError') throw error;
    return undefined;
  }
}

test('no builder mutates its input', () => {
  check(path, object, object, (...input) => {
    const before = JSON.stringify(input);
    for (const use of USES) unlessRefused(() => use(...input));
    expect(JSON.stringify(input)).toBe(before);
  });
});

test('no path or key reaches a shared prototype', () => {
  const risky = fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString', 'a');
  const data = valuesWith(risky).object;
  const shared = [
    Object,
    Object.prototype,
    Array.prototype,
    Function.prototype,
    Object.prototype.toString,
  ];
  const state = () => shared.map((item) => Reflect.ownKeys(item).length);
  const before = state();
  check(fc.array(risky, { minLength: 1, maxLength: 3 }), data, data, (...input) => {
    for (const use of USES) {
      const result = unlessRefused(() => use(...input));
      expect(result && Object.getPrototypeOf(result).a).toBeUndefined();
    }
    expect(state()).toEqual(before);
  });
});

test('setup and Configurator agree with the deep merge', () => {
  check(fc.array(object), (sources) => {
    const expected = sources.reduce((a, b) => Config.deepMerge(a, b), {});
    expect(sources.reduce((manager, source) => manager.set(source), setup()).setup()).toEqual(
      expected,
    );
    expect(
      sources.reduce((config, source) => config.merge(source), new Configurator()).resolve(),
    ).toEqual(expected);
  });
});

test('resolve() is repeatable, whatever is done to its result', () => {
  const wipe = (item) => {
    if (typeof item !== 'object' || item === null || KEPT.includes(item)) return;
    for (const name of Object.keys(item)) {
      wipe(item[name]);
      delete item[name];
    }
  };
  const call = fc.oneof(
    fc.tuple(fc.constant('merge'), object),
    fc.tuple(
      fc.constantFrom('loader', 'preLoader', 'postLoader'),
      key,
      fc.record({ query: object }),
    ),
    fc.tuple(
      fc.constant('loader'),
      key,
      fc.constant(null),
      fc.constant((config) => ({ ...config, loader: 'r' })),
    ),
    fc.tuple(fc.constant('plugin'), key, fc.constant(Probe), fc.array(value, { maxLength: 2 })),
    fc.tuple(fc.constantFrom('removeLoader', 'removePlugin'), key),
  );
  check(fc.array(call), (calls) => {
    const config = calls.reduce(
      (current, [method, ...args]) => current[method](...args),
      new Configurator(),
    );
    const first = config.resolve();
    const text = JSON.stringify(first);
    wipe(first);
    expect(JSON.stringify(config.resolve())).toBe(text);
  });
});

test('lenses keep their laws', () => {
  check(path, object, value, value, (keys, config, a, b) => {
    const { get, set, modify } = lens(...keys);
    fc.pre(unlessRefused(() => set(a)(config)) !== undefined);
    expect(get(set(a)(config))).toBe(a);
    expect(set(get(config))(config)).toEqual(config);
    expect(set(b)(set(a)(config))).toEqual(set(b)(config));
    expect(modify((old) => [old])(config)).toEqual(set([get(config)])(config));
  });
});

test('the reader keeps the functor, applicative and monad laws', () => {
  const fn = fc.func(fc.integer());
  check(fn, fn, fn, fc.integer(), fc.integer(), (f, g, h, x, env) => {
    const same = (a, b) => expect(a.run(env)).toEqual(b.run(env));
    const part = asks(h);
    const [next, last] = [f, g].map((k) => (n) => asks((e) => k(n, e)));
    const [u, v] = [f, g].map((k) => asks((e) => (n) => k(n, e)));

    same(
      part.map((n) => n),
      part,
    );
    same(
      part.map(f).map(g),
      part.map((n) => g(f(n))),
    );
    same(part.ap(reader.of((n) => n)), part);
    same(reader.of(x).ap(reader.of(f)), reader.of(f(x)));
    same(reader.of(x).ap(u), u.ap(reader.of((k) => k(x))));
    same(part.ap(u).ap(v), part.ap(u.ap(v.map((p) => (q) => (n) => p(q(n))))));
    same(reader.of(x).chain(next), next(x));
    same(part.chain(reader.of), part);
    same(
      part.chain(next).chain(last),
      part.chain((n) => next(n).chain(last)),
    );
  });
});
