const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');

const run = (...use) => neutrino({ use }, { mode: 'production' });
const preset = (name, setup) =>
  neutrino.definePreset({ name, setup: (_, api) => void setup(api) })();
const loader = (api) => api.config.module.rule('text').use('raw');
const define = preset('define', (api) => loader(api).loader('raw').options({ list: [] }));
const append = (item) => (options) => ({ ...options, list: [...options.list, item] });
const appends = (item) => (api) => api.tapAtEnd('text', 'raw', append(item));
const optionsOf = (adapters) => adapters.webpack().module.rules[0].use[0].options;

test("presets' hooks run first, by name; users' follow as registered; each runs once", () => {
  const adapters = run(
    appends('z'),
    preset('b', appends('b')),
    appends('y'),
    define,
    preset('a', appends('a')),
  );
  expect(optionsOf(adapters).list).toEqual(['a', 'b', 'z', 'y']);
  expect(optionsOf(adapters).list).toEqual(['a', 'b', 'z', 'y']);
});

test('a hook gets the API object and may register another, but not without end', () => {
  expect(optionsOf(run((api) => api.tapAtEnd(appends('late')), define)).list).toEqual(['late']);
  const again = (api) => api.tapAtEnd(again);
  expect(() => run(again)).toThrow(/hooks of again never settle/);
});

test('resolved() runs the pending hooks of its target, once', () => {
  let seen;
  const adapters = run(appends('a'), define, (api) => void (seen = loader(api).resolved()));
  expect(seen.list).toEqual(['a']);
  expect(optionsOf(adapters).list).toEqual(['a']);
});

test('a target that nobody defined is skipped or named, and never reaches the output', () => {
  const optional = (api) => void api.config.plugin('absent').tapAtEnd(() => [], { optional: true });
  expect(run(appends('a'), optional).webpack()).toEqual({ mode: 'production' });

  const asks = (api) => void api.config.module.rule('text').use('row').tapAtEnd(append('a'));
  expect(() => run(define, asks)).toThrow(/asks.*use\('row'\).*raw/s);
});

test.each([
  [
    'rule',
    ({ config }) =>
      config.module
        .rule('txet')
        .use('raw')
        .tap((options) => options),
    /txet.*text/s,
  ],
  ['use', ({ config }) => config.module.rule('text').use('rwa').tap(append('a')), /rwa.*raw/s],
  ['plugin', ({ config }) => config.plugin('bannr').tap((args) => args), /bannr.*banner/s],
])('a tap on a misspelled %s names the nearest id', (_, tap, message) => {
  const banner = ({ config }) => void config.plugin('banner').use({ apply() {} });
  expect(() => run(define, banner, (api) => void tap(api)).webpack()).toThrow(message);
});

test("a preset's hook does not undo what the user set, tapped or deleted after it", () => {
  const insists = preset('insists', ({ config }) => {
    config.resolve.extensions.add('.a');
    config.tapAtEnd(() => {
      config.devtool('eval').bail(true).resolve.extensions.add('.a').add('.b');
      config.module
        .rule('text')
        .use('raw')
        .tap((options) => ({ ...options, mine: false, theirs: true }));
    });
  });
  const adapters = run(define, insists, (api) => {
    api.config.devtool('source-map').resolve.extensions.delete('.a');
    loader(api).tap((options) => ({ ...options, mine: true }));
  });
  expect(adapters.webpack()).toMatchObject({
    devtool: 'source-map',
    bail: true,
    resolve: { extensions: ['.b'] },
  });
  expect(optionsOf(adapters)).toEqual({ list: [], mine: true, theirs: true });
});

test('assertOrderIndependent names the first value that depends on the order', () => {
  const sets = (name) => preset(name, ({ config }) => config.devtool(name));
  expect(() =>
    assertOrderIndependent([define, preset('a', appends('a')), preset('b', appends('b'))]),
  ).not.toThrow();
  expect(() => assertOrderIndependent([sets('eval'), sets('source-map')])).toThrow(
    "webpack().devtool is 'source-map' in the first and 'eval' in the second",
  );
});
