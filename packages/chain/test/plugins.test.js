const Config = require('@neutrino-kit/chain');
const { createProject } = require('../../../test-support');

const made = (...args) =>
  new Config()
    .plugin('p')
    .use(...args)
    .toConfig();

class Plugin {
  constructor(options = 'default') {
    this.options = options;
  }

  apply() {}
}

function OldStyle(options = 'default') {
  this.options = options;
}
OldStyle.prototype.apply = () => {};

const makePlugin = (options) => new Plugin(options);

test.each([
  ['a class', Plugin],
  ['a bound class', Plugin.bind(null)],
  ['an old-style class', OldStyle],
  [
    'a constructor that sets apply',
    function (options = 'default') {
      this.options = options;
      this.apply = () => {};
    },
  ],
  ['a factory of an instance', (options) => new Plugin(options)],
  ['a factory of a literal', (e = 'default') => ({ options: e, apply: (e) => e.hooks })],
  [
    'a factory of a function',
    (o = 'default') => Object.assign((compiler) => compiler, { options: o }),
  ],
  ['a factory that calls another', (x) => makePlugin(x)],
  ['a module with a default export', { __esModule: true, default: Plugin }],
  ['a module with one class', { Plugin, helper() {}, version: 1 }],
])('%s is made, with and without arguments', (_, plugin) => {
  expect(made(plugin, ['given']).options).toBe('given');
  expect(made(plugin).options).toBe('default');
});

test('a function of the compiler is passed on, and not called', () => {
  const calls = [];
  const plugins = [
    (compiler) => calls.push(compiler),
    (resolver) => calls.push(resolver),
    (c) => calls.push(1) && c.hooks.done,
    ($) => calls.push(2) && new Plugin().apply($),
    async (c) => calls.push(c.name),
    ({ hooks } = calls.push(3)) => hooks.done,
    function () {
      calls.push(4);
      this.hooks.done.tap('a', () => {});
    },
  ];
  for (const plugin of plugins) expect(made(plugin)).toBe(plugin);
  expect(calls).toEqual([]);
});

test('a function that says nothing of itself is a plugin if it fails without a compiler', () => {
  const plugin = (c) => c.options.mode;
  expect(made(plugin)).toBe(plugin);
});

test('a factory that fails without its options is an error, not a plugin that does nothing', () => {
  expect(() => made((options) => makePlugin(options.name))).toThrow(TypeError);
  expect(() => made(({ name }) => new Plugin(name))).toThrow(TypeError);
});

test('one instance, frozen or not, may serve many outputs', () => {
  for (const instance of [new Plugin(), Object.freeze(new Plugin())])
    expect([made(instance), made(instance)]).toEqual([instance, instance]);
});

test('a path may lead to any kind of module, and is loaded only for the output', async () => {
  const body = '{ constructor(name) { this.name = name; } apply() {} }';
  const project = createProject({
    'class.js': `module.exports = class ${body};`,
    'compiled.js': `exports.__esModule = true; exports.default = class ${body};`,
    'named.js': `exports.Only = class ${body}; exports.helper = () => {};`,
    'factory.js': 'exports.make = (name) => ({ name, apply() {} });',
    'several.js': `exports.A = class ${body}; exports.group = { B: class ${body} }; exports.C = class ${body};`,
    'module.mjs': `export default class ${body}`,
    'c#/odd#name.js': `module.exports = class ${body};`,
    'node_modules/installed/index.js': `module.exports = class ${body};`,
    'run.js': `
      const Config = require('@neutrino-kit/chain');
      const attempt = (path, init) => {
        const config = new Config();
        config.plugin('p').use(path, ['made']).when(init, (plugin) => plugin.init(init));
        try {
          return config.toConfig().plugins[0].name + ' ' + eval('(' + config + ')').plugins[0].name;
        } catch (error) {
          return error.message;
        }
      };
      console.log(JSON.stringify([
        ...process.argv.slice(2).map((path) => attempt(path)),
        attempt('./several.js', (all, args) => new all.C(...args)),
      ]));`,
  });
  const good = [
    './class.js',
    './compiled',
    './named.js',
    './factory.js',
    './several.js#group.B',
    './module.mjs',
    project.path('c#/odd#name.js'),
    'installed',
  ];
  const { stdout } = await project.ok('node', [
    'run.js',
    ...good,
    './several.js',
    './several.js#D',
    'absent',
  ]);
  expect(JSON.parse(stdout)).toEqual([
    ...good.map(() => 'made made'),
    expect.stringContaining(
      "plugin('p'): ./several.js has no plugin as its main export. Name the export",
    ),
    expect.stringContaining('has no plugin named D'),
    expect.stringMatching(/plugin\('p'\) cannot load absent: .* Install it/),
    'made made',
  ]);
});
