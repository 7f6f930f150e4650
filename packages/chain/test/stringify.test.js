const Config = require('@neutrino-kit/chain');
const fc = require('fast-check');
const { createProject } = require('../../../test-support');

const { stringify } = Config;
const evaluate = (code) => new Function('require', `'use strict'; return (${code});`)(require);
const again = (value) => evaluate(stringify({ in: [{ value }] })).in[0].value;

const oddText = fc
  .array(
    fc.oneof(
      fc.string({ unit: 'binary', maxLength: 3 }),
      fc.constantFrom(...'\'"`\\\n\r\u2028\ud800', '*/', '${a}', '$&', '__proto__'),
    ),
    { maxLength: 4 },
  )
  .map((parts) => parts.join(''));

test('any data evaluates to itself', () => {
  const anything = fc.anything({
    key: oddText,
    maxDepth: 3,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withUnicodeString: true,
  });
  fc.assert(
    fc.property(anything, (value) => void expect(again(value)).toEqual(value)),
    { seed: 1, numRuns: 200 },
  );
});

test('any id and any text keep a config valid', () => {
  fc.assert(
    fc.property(oddText, (text) => {
      const config = new Config().name(text);
      config.entry(text).add(text).end().resolve.alias.set(text, text);
      config.module.rule(text).oneOf(text).use(text).loader(text).options({ text });
      config.plugin(text).use(require.resolve('./support/plugin'), [text]);
      expect(evaluate(config.toString())).toEqual(config.toConfig());
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('regular expressions, buffers, URLs, symbols and __proto__ keys', () => {
  const value = {
    patterns: [/a\/b[/]/giu, new RegExp(String.fromCharCode(10)), new RegExp('')],
    buffer: Buffer.from('é'),
    [Symbol.for('key')]: Symbol.for('value'),
  };
  expect(again(value)).toEqual(value);
  expect(again(new URL('https://example.com/a b')).href).toBe('https://example.com/a%20b');
  const own = again(JSON.parse('{ "__proto__": { "a": 1 } }'));
  expect([Object.keys(own), own.a]).toEqual([['__proto__'], undefined]);
});

test('every kind of function runs, wherever it stands', async () => {
  const kinds = {
    arrow: () => 1,
    classic: function named() {
      // A comment.
      return named.length + 1;
    },
    method() {
      return 1;
    },
    async waits() {
      return 1;
    },
    'odd-name'() {
      return 1;
    },
    [['computed'][0]]() {
      return 1;
    },
    async() {
      return 1;
    },
  };
  for (const fn of [...Object.values(again(kinds)), ...again(Object.values(kinds))])
    expect(await fn()).toBe(1);

  const template = () => `a
    b`;
  const { generates, Class } = again({
    *generates() {
      yield 1;
    },
    Class: class {
      one = 1;
    },
  });
  expect([[...generates()], new Class().one, again(template)()]).toEqual([[1], 1, template()]);
});

test('globals and built-in modules are named; a function with no source says so when called', () => {
  const known = [Boolean, require('node:fs'), require('node:path').resolve];
  again(known).forEach((value, index) => expect(value).toBe(known[index]));
  expect(again(again.bind(null))).toThrow('"bound again" had no source');
});

test('cycles are rebuilt, in objects, arrays, maps, instances and arguments', () => {
  class Node {
    apply() {
      return this.next.next;
    }
  }
  const [node, list, map] = [new Node(), [], new Map()];
  node.next = { next: node };
  list.push({ list });
  map.set('map', map);
  const copy = again({ node, list, map });
  expect(copy.node.apply()).toBe(copy.node);
  expect(copy.list[0].list).toBe(copy.list);
  expect(copy.map.get('map')).toBe(copy.map);

  const config = new Config().plugin('p').use(require.resolve('./support/plugin'), [list]).end();
  const [argument] = evaluate(config.toString()).plugins[0].args;
  expect(argument[0].list).toBe(argument);
});

test('depth is printed in full, up to a limit', () => {
  const deep = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 'leaf');
  expect(again(deep(300))).toEqual(deep(300));
  expect(() => stringify(deep(100_000))).toThrow('more than 500 levels deep');
});

test('accessor comments, __expression and the options', () => {
  const config = new Config();
  const tool = Object.assign(() => {}, { __expression: "require('tool')" });
  config.module.rule('a').oneOf('b').use('c').loader('l').options({ tool });
  config.optimization.minimizer('js').use(Object.assign(class {}, { __expression: 'Minifier' }));
  config.resolve.plugin('r').use({ apply() {} });
  const text = config.toString({ configPrefix: 'neutrino.config' });
  expect(text).toContain("/* neutrino.config.module.rule('a').oneOf('b').use('c') */");
  expect(text).toMatch(
    /\/\* neutrino\.config\.optimization\.minimizer\('js'\) \*\/\s+new \(Minifier\)\(\)/,
  );
  expect(text).toContain("/* neutrino.config.resolve.plugin('r') */");
  expect(text).toContain("tool: require('tool')");
  expect(Config.toString(config.toConfig())).toBe(config.toString());
  expect(config.toString({ configPrefix: false })).not.toContain("rule('a')");
  const replace = (value, next) => (value === 1 ? `Number(${next('1')})` : undefined);
  expect(stringify([1], { replace })).toContain("Number('1')");
  expect(stringify(new Function('a;'.repeat(60)), { verbose: false })).toContain('omitted');
});

test('plugins of every form evaluate, in another process, to equal ones', async () => {
  const project = createProject({
    'print.js': `
      const Config = require('@neutrino-kit/chain');
      const webpack = require('webpack');
      function Old(name) { this.name = name; }
      Old.prototype.apply = function () { return this.name; };
      class Child extends webpack.DefinePlugin {}
      const config = new Config().merge({ plugins: [new webpack.DefinePlugin({ A: 1 })] });
      config.plugin('class').use(webpack.DefinePlugin, [{ A: 1 }]);
      config.plugin('path').use('webpack#DefinePlugin', [{ A: 1 }]);
      config.plugin('child').use(Child, [{ A: 1 }]);
      config.plugin('init').use(webpack.DefinePlugin, [1]).init((Given, [A]) => new Given({ A }));
      config.plugin('old').use(Old, ['a']);
      config.plugin('instance').use(new Old('a'));
      config.plugin('factory').use((name) => ({ apply: () => name }), ['a']);
      config.plugin('literal').use({ name: 'a', apply() { return this.name; } });
      config.merge({ loader: { tool: webpack, helper: require('./helper').helper } });
      const twice = new Config().merge(config.toConfig());
      require('fs').writeFileSync('printed.js', 'module.exports = [' + [config, twice] + '];');`,
    'helper.js': 'const secret = 4; exports.helper = function helper() { return secret; };',
    'check.js': `
      const webpack = require('webpack');
      console.log(JSON.stringify(require('./printed').map(({ plugins, loader }) => [
        ...plugins.map((plugin) => (plugin instanceof webpack.DefinePlugin ? plugin.definitions.A : plugin.apply())),
        loader.tool === webpack,
        loader.helper(),
      ])));`,
  });
  await project.ok('node', ['print.js']);
  const expected = [1, 1, 1, 1, 1, 'a', 'a', 'a', 'a', true, 4];
  expect(JSON.parse((await project.ok('node', ['check.js'])).stdout)).toEqual([expected, expected]);
});
