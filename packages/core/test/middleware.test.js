const neutrino = require('@neutrino-kit/core');

const { definePreset } = neutrino;
const run = (config, options) => neutrino(config, { mode: 'production', ...options });
let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

describe('configs', () => {
  const bail = ({ config }) => void config.bail(true);

  test.each([
    ['an object', { use: [false, null, bail, undefined, 0, ''] }],
    ['one middleware in use', { use: bail }],
    ['a function', bail],
    ['a default export', { default: { use: [bail] } }],
  ])('may be %s', (_, config) => {
    expect(run(config).webpack()).toEqual({ mode: 'production', bail: true });
  });

  test('a function may carry options', () => {
    const config = (api) => api.register('debug', () => api.options.debug);
    expect(run(Object.assign(config, { options: { debug: true } })).debug()).toBe(true);
  });

  test('the latest adapter of a name wins, and the result can be awaited', async () => {
    const use = [1, 2].map((value) => (api) => api.register('webpack', () => value));
    const adapters = await run({ use });
    expect([adapters.webpack(), adapters.output('webpack')]).toEqual([2, 2]);
    expect(() => adapters.webpak()).toThrow(/"webpak".*Did you mean "webpack"/);
  });

  test('a key in the wrong place gets a warning with the fix', () => {
    run({ mains: {}, uses: [], options: { sorce: 'lib' } });
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringMatching(/"mains" is ignored. Move it into "options"/),
      expect.stringMatching(/"uses".*Did you mean "use"/),
      expect.stringMatching(/options\.sorce.*Did you mean "source"/),
    ]);
  });

  const preset = definePreset({ name: 'mine', setup() {} });
  const endless = (api) => api.use(endless);
  test.each([
    ['a string', { use: ['@neutrinojs/react'] }, /use\[0\].*require\('@neutrinojs\/react'\)\(\)/],
    ['a name with options', { use: [['a', {}]] }, /require\('a'\)\(options\).*neutrino migrate/],
    ['an object', { use: [bail, {}] }, /use\[1\].*must be a function/],
    ['an uncalled preset', { use: [preset] }, /mine.*was not called/],
    ['an uncalled factory', { use: [() => bail] }, /use\[0\].*was not called/],
    ['two parameters', { use: [(a, b) => [a, b]] }, /takes 2 parameters/],
    ['a preset used twice', { use: [preset(), preset()] }, /mine is used twice.*Keep one/],
    ['env', { env: {} }, /conditionally/],
    ['a bare list', [bail], /export \{ use: \[\.\.\.\] \}/],
    ['a promise', { use: [async () => {}] }, /asynchronous.*neutrino\.load\(\)/],
    ['endless nesting', { use: [endless] }, /endless is nested more than 100/],
  ])('refuses %s', (_, config, message) => {
    expect(() => run(config)).toThrow(message);
    expect(() => run(config)).toThrow(neutrino.ConfigurationError);
  });

  test('a middleware that throws is named, and the cause is kept', () => {
    const cause = new Error('no luck');
    function unlucky() {
      throw cause;
    }
    expect(() => run({ use: [bail, unlucky] })).toThrow(
      expect.objectContaining({ message: 'Middleware unlucky (use[1]) failed: no luck', cause }),
    );
  });
});

describe('neutrino.load()', () => {
  const later = () => new Promise((resolve) => setTimeout(resolve, 5));

  test('awaits each middleware, and what it used', async () => {
    const order = [];
    const step = (name) => async () => void (await later(), order.push(name));
    const use = [
      step('a'),
      (api) => void api.use(step('b')),
      (api) => api.register('order', () => [...order]),
    ];
    expect((await neutrino.load({ use }, { mode: 'test' })).order()).toEqual(['a', 'b']);
  });

  test('names a middleware that rejects', async () => {
    const fetchKeys = () => Promise.reject(new Error('offline'));
    await expect(neutrino.load({ use: [fetchKeys] }, { mode: 'test' })).rejects.toThrow(
      /fetchKeys.*offline/,
    );
  });
});

describe('targets', () => {
  const where = (api) =>
    api.register('where', () => api.options.output.split(/[\\/]/).slice(-2).join('/'));
  const config = ['client', 'server'].map((name) => ({ name, use: [where] }));

  test('give an array, each with an output folder of its own', () => {
    expect(
      run(config)
        .webpack()
        .map(({ name }) => name),
    ).toEqual(['client', 'server']);
    expect(run(config).where()).toEqual(['build/client', 'build/server']);
    expect(run(config, { target: 'server' }).where()).toBe('build/server');
  });

  test('need distinct names', () => {
    expect(() => run(config, { target: 'sever' })).toThrow('Did you mean "server"');
    expect(() => run([config[0], config[0]])).toThrow('two targets are named "client"');
    expect(() => run([{ name: '../x' }])).toThrow('needs a "name"');
  });
});

describe('definePreset', () => {
  const preset = definePreset({
    name: 'mine',
    schema: {
      size: 'number',
      list: { items: 'string', append: true },
      tuple: 'array',
      deep: { keys: { a: 'boolean', b: 'boolean' } },
      old: { removed: 'Use size.' },
    },
    defaults: { size: 1, list: ['a'], tuple: ['error', 'always'], deep: { a: true } },
    setup: (options, api) => api.register('options', () => options),
  });

  test('appends to a list, replaces a tuple and merges objects', () => {
    const given = { size: undefined, list: ['b'], tuple: ['warn'], deep: { b: false } };
    expect(run(preset(given)).options()).toEqual({
      size: 1,
      list: ['a', 'b'],
      tuple: ['warn'],
      deep: { a: true, b: false },
    });
  });

  test('warns of an unknown key, and refuses a wrong type or a removed option', () => {
    preset({ szie: 2 });
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/mine.*"szie".*Did you mean "size"/));
    expect(() => preset({ deep: { a: 1 } })).toThrow('mine: the option "deep.a" must be a boolean');
    expect(() => preset({ old: true })).toThrow('Use size.');
  });
});
