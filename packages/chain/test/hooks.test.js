const Config = require('@neutrino-kit/chain');

class Plugin {
  constructor(...args) {
    this.args = args;
  }

  apply() {}
}

const babel = (config) => config.module.rule('compile').use('babel');
const append = (item) => (list) => [...list, item];
const argsOf = (config) => config.toConfig().plugins[0].args;
const withPlugin = () => new Config().plugin('p').use(Plugin).end();

test('hooks may precede their targets, and run after every tap, in order', () => {
  const config = new Config();
  babel(config).tapAtEnd((options) => ({ ...options, late: true }));
  config.plugin('p').tapAtEnd(append('first hook')).tapAtEnd(append('second hook'));
  config.optimization.minimizer('js').tapAtEnd(append('hook'));
  config.tapAtEnd((same) => same.name(same.get('mode')));

  config.mode('none').module.rule('other').type('asset');
  babel(config).loader('babel-loader').options({ late: false });
  config.plugin('p').use(Plugin).tap(append('tap'));
  config.optimization.minimizer('js').use(Plugin);
  expect(config.toConfig()).toEqual({
    mode: 'none',
    name: 'none',
    module: {
      rules: [{ type: 'asset' }, { use: [{ loader: 'babel-loader', options: { late: true } }] }],
    },
    optimization: { minimizer: [{ args: ['hook'] }] },
    plugins: [{ args: ['tap', 'first hook', 'second hook'] }],
  });
});

test('toConfig() leaves the hooks pending and the chain as it was, also when a hook throws', () => {
  const config = new Config();
  const plugin = config.plugin('p').use(Plugin, [{ count: 0 }]);
  plugin.tapAtEnd(([options]) => {
    options.count += 1;
    // Through the closure, as middleware does.
    config.plugin('q').use(Plugin).before('p').tapAtEnd(append('nested'));
    config.resolve.extensions.add('.ts');
  });
  const expected = {
    plugins: [{ args: ['nested'] }, { args: [{ count: 1 }] }],
    resolve: { extensions: ['.ts'] },
  };
  expect([config.toConfig(), config.toConfig()]).toEqual([expected, expected]);

  config.tapAtEnd(() => JSON.parse('{'));
  expect(() => config.toConfig()).toThrow('JSON');
  expect(config.plugin('p')).toBe(plugin);
  expect(plugin.get('args')).toEqual([{ count: 0 }]);
  expect([config.plugins.has('q'), config.has('resolve'), config.hooks.pending]).toEqual([
    false,
    false,
    true,
  ]);
});

test("resolved() runs its target's hooks, once, and no others", () => {
  const config = withPlugin();
  const [own, other] = [jest.fn(append('hook')), jest.fn()];
  config.plugin('p').tapAtEnd(own);
  babel(config).loader('babel-loader').tapAtEnd(other);
  expect([config.plugin('p').resolved(), config.plugin('p').resolved()]).toEqual([
    ['hook'],
    ['hook'],
  ]);
  expect(other).not.toHaveBeenCalled();
  expect(argsOf(config.settle().settle())).toEqual(['hook']);
  expect([own.mock.calls.length, other.mock.calls.length]).toEqual([1, 1]);
});

test('a missing target is an error with the ids that exist', () => {
  const config = new Config();
  babel(config)
    .loader('babel-loader')
    .end()
    .use('bable')
    .tapAtEnd(() => {});
  expect(() => config.toConfig()).toThrow(
    `tapAtEnd() on module.rule('compile').use('bable'), but no use "bable" is defined. Did you mean "babel"? The ids there are: babel.`,
  );
});

test('an optional or deleted target is skipped, and what was only tapped is not in the output', () => {
  const config = withPlugin();
  const hook = jest.fn();
  babel(config).tapAtEnd(hook, { optional: true });
  config.optimization.minimizer('css').tapAtEnd(hook, { optional: true });
  config.plugin('p').tapAtEnd(hook).end().plugins.delete('p');
  expect(config.plugin('absent').resolved()).toBeUndefined();
  expect(config.module.rules.has('compile')).toBe(false);
  expect(config.toConfig()).toEqual({});
  expect(hook).not.toHaveBeenCalled();
});

test('a hook meets a target that a plain array brings', () => {
  const config = new Config();
  config.module
    .rule('css')
    .use('css-loader')
    .tapAtEnd(() => ({ modules: true }));
  config.module.rule('css').merge({ use: ['css-loader'] });
  expect(config.toConfig().module.rules[0].use).toEqual([
    { loader: 'css-loader', options: { modules: true } },
  ]);
});

test('a clone has the pending hooks, and runs them on itself', () => {
  const config = withPlugin();
  config.plugin('p').tapAtEnd(append('hook'));
  expect(config.clone().settle().plugin('p').get('args')).toEqual(['hook']);
  expect(config.plugin('p').get('args')).toEqual([]);
  expect(argsOf(config)).toEqual(['hook']);
});

test('fifty rounds of hooks settle', () => {
  const config = withPlugin();
  const again = (args) => {
    if (args.length < 49) config.plugin('p').tapAtEnd(again);
    return [...args, 0];
  };
  config.plugin('p').tapAtEnd(again);
  expect(argsOf(config)).toHaveLength(50);
});

test.each([
  ['registers itself', (plugin, hook) => plugin.tapAtEnd(hook)],
  ['registers itself twice', (plugin, hook) => plugin.tapAtEnd(hook).tapAtEnd(hook)],
  ['registers and resolves itself', (plugin, hook) => plugin.tapAtEnd(hook).resolved()],
])('a hook that %s is an error', (_, act) => {
  const config = withPlugin();
  const hook = () => void act(config.plugin('p'), hook);
  config.plugin('p').tapAtEnd(hook);
  expect(() => config.toConfig()).toThrow("The tapAtEnd hooks on plugin('p') never settle");
});

test('a hook must be a function, and not asynchronous', () => {
  expect(() => withPlugin().plugin('p').tapAtEnd({})).toThrow('needs a function');
  const config = withPlugin()
    .plugin('p')
    .tapAtEnd(async () => [])
    .end();
  expect(() => config.toConfig()).toThrow("A tap on plugin('p') is asynchronous");
});

test("under a host, presets' hooks run first, by name, and errors name who asked", () => {
  const config = withPlugin();
  let actor;
  config.hooks.host = {
    actor: () => actor,
    run: (_, invoke) => invoke(),
    beforeOutput: () => config.settle(),
  };
  for (actor of [
    { name: 'z' },
    { name: 'web', preset: true },
    { name: 'a' },
    { name: 'jest', preset: true },
  ])
    config.plugin('p').tapAtEnd(append(actor.name));
  expect(argsOf(config)).toEqual(['jest', 'web', 'z', 'a']);
  config.plugin('q').tapAtEnd(append(0));
  expect(() => config.toConfig()).toThrow("jest called tapAtEnd() on plugin('q')");
});
