const { setup } = require('@neutrino-kit/builders');

test('creates paths, extends objects, appends arrays and replaces the rest', () => {
  const manager = setup({ output: { path: '/a' }, list: [1], name: 'old', flag: { on: true } });
  const returned = manager
    .set('a.b.c', 1)
    .set('output', { library: { name: 'L' } })
    .set('output', { library: { type: 'umd' } })
    .set('list', [2])
    .set('name', 'new')
    .set('flag', false)
    .set({ output: { clean: true }, list: [3] });
  expect(returned).toBe(manager);
  expect(manager.setup()).toEqual({
    a: { b: { c: 1 } },
    output: { path: '/a', library: { name: 'L', type: 'umd' }, clean: true },
    list: [1, 2, 3],
    name: 'new',
    flag: false,
  });
});

test('a path alone gives a setter that returns itself; an explicit undefined is a value', () => {
  const manager = setup({ gone: 1 });
  const setter = manager.set('list');
  expect(setter([1, 2])([3])).toBe(setter);
  expect(manager.set('gone', undefined).setup()).toEqual({ list: [1, 2, 3] });
});

test('paths take indexes, and keys that hold a dot', () => {
  const manager = setup()
    .set('rules[0].test', /a/)
    .set('rules.0.use', ['x'])
    .set(['alias', 'a.b'], 'c');
  expect(manager.setup()).toEqual({ rules: [{ test: /a/, use: ['x'] }], alias: { 'a.b': 'c' } });
  expect(manager.get('alias["a.b"]')).toBe('c');
  expect(manager.get('no.such.path')).toBeUndefined();
  expect(manager.get('alias.toString')).toBeUndefined();
});

test('reads are copies, and instances are kept by reference', () => {
  const plugin = new (class Plugin {})();
  const manager = setup({ plugins: [plugin] });
  manager.get('plugins').pop();
  manager.setup().plugins.pop();
  expect(manager.get('plugins')[0]).toBe(plugin);
});

test('a literal plugin and a module are kept by reference, and never written into', () => {
  const plugin = Object.freeze({ apply() {}, options: Object.freeze({}) });
  const sass = Object.freeze({ __esModule: true, compile() {} });
  const manager = setup({ plugin }).set('implementation', sass).set('other', { a: 1 });
  expect(manager.get('implementation')).toBe(sass);
  expect(manager.set('other', plugin).get('other')).toBe(plugin);
  expect(() => manager.set('plugin.options.a', 1)).toThrow(/"plugin" is a function, an instance/);
  expect(manager.set({ plugin: { a: 1 } }).get('plugin')).toEqual({ a: 1 });
});

const cycle = { inner: {} };
cycle.inner.back = cycle;

test.each([
  [[3, 1], /path must be .* but got 3/],
  [['', 1], /path must be/],
  [[null], /path must be/],
  [['fresh.place', cycle], /set\('fresh\.place'\).*(cycle|circular|itself)/i],
  [[{ early: 1, cycle }], /cycle\.inner\.back/],
  [['a.__proto__.x', 1], /set\('a\.__proto__\.x'\)/],
  [['plugins.0.option', 1], /"plugins\.0" is a function, an instance/],
  [['plugins.length', 0], /"plugins" is an array/],
])('set(...%p) is refused and changes nothing', (args, message) => {
  const source = { plugins: [new (class Plugin {})()] };
  const manager = setup(source);
  expect(() => manager.set(...args)).toThrow(message);
  expect(manager.setup()).toEqual(source);
  expect(source.plugins[0]).toEqual({});
});

test('the source must be an object', () => {
  expect(() => setup('a')).toThrow(/source must be an object, but got 'a'/);
});
