const path = require('node:path');
const Neutrino = require('@neutrino-kit/core/Neutrino');
const { ConfigurationError, DuplicateRuleError } = require('@neutrino-kit/core/errors');
const extensions = require('@neutrino-kit/core/extensions');
const { createProject } = require('../../../test-support');

const { root } = createProject({
  'package.json': {
    dependencies: { a: '^2.3.4', b: 'latest' },
    devDependencies: { a: '1', c: '~5' },
  },
});
const at = (...parts) => path.join(root, ...parts);

test('paths read as absolute, follow the root, and fall back to their defaults', () => {
  const { options } = new Neutrino({ root, output: '../out' });
  expect([options.source, options.tests, options.output]).toEqual([
    at('src'),
    at('test'),
    at('../out'),
  ]);
  options.root = at('sub');
  options.source = 'lib';
  options.output = '';
  expect([options.source, options.output]).toEqual([at('sub/lib'), at('sub/build')]);
  expect(new Neutrino({ root: 'x' }).options.root).toBe(path.resolve('x'));
  expect(() => (options.tests = 3)).toThrow('options.tests must be a path');
});

test('mains stay normalised however they are assigned', () => {
  const { options } = new Neutrino({ root, mains: { a: 'x', b: { title: 'B' } } });
  options.mains.c = './c';
  options.mains.b.title = 'Changed';
  options.source = 'lib';
  expect(JSON.parse(JSON.stringify(options.mains))).toEqual({
    a: { entry: at('lib/x') },
    b: { entry: at('lib/b'), title: 'Changed' },
    c: { entry: at('lib/c') },
  });
  options.mains = { only: at('elsewhere') };
  expect(Object.keys(options.mains)).toEqual(['only']);
  expect(options.mains.only.entry).toBe(at('elsewhere'));
  expect(() => (options.mains.list = ['a', 'b'])).toThrow(/options\.mains\.list must be a path/);
});

test('extensions lose their leading dot and their repeats, and nothing else', () => {
  const neutrino = new Neutrino({ root, extensions: ['.js', 'js', 'web.js'] });
  neutrino.options.extensions.push('lost');
  neutrino.addSupportedExtensions('.ts', 'js');
  neutrino.addSupportedExtensionsBefore('js', 'vue');
  neutrino.addSupportedExtensionsBefore('absent', 'c++');
  expect(neutrino.options.extensions).toEqual(['vue', 'js', 'web.js', 'ts', 'c++']);

  const pattern = neutrino.regexFromExtensions(['web.js', 'c++']);
  const files = ['a.web.js', 'a.c++', 'a.webxjs', 'a.web.json', 'a.cc'];
  expect(files.filter((file) => pattern.test(file))).toEqual(['a.web.js', 'a.c++']);
  expect(neutrino.regexFromExtensions(['js'])).toEqual(/\.js$/);
  expect(new Neutrino({ root }).options.extensions).toEqual(extensions.source);
});

test('other keys are copied, and those of Neutrino 8 are refused', () => {
  const own = { list: [1] };
  new Neutrino({ root, own }).options.own.list.push(2);
  expect(own).toEqual({ list: [1] });
  for (const key of ['node_modules', 'host', 'port'])
    expect(() => new Neutrino({ [key]: 1 })).toThrow(ConfigurationError);
});

test('getDependencyVersion reads what package.json declares', () => {
  const neutrino = new Neutrino({ root });
  const versions = ['a', 'b', 'c', 'd'].map((name) => neutrino.getDependencyVersion(name));
  expect(versions.map((version) => version?.version ?? version)).toEqual([
    '2.3.4',
    null,
    '5.0.0',
    false,
  ]);
  expect(new Neutrino({ root: at('none') }).options.packageJson).toBeNull();
});

test('errors are named after their classes', () => {
  const error = new DuplicateRuleError('mine', 'svg');
  expect(error).toBeInstanceOf(ConfigurationError);
  expect(error.name).toBe('DuplicateRuleError');
  expect(error.message).toMatch(/mine.*"svg"/);
});
