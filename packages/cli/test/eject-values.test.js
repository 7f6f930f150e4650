// What eject makes of the values that users put in a config.
const fc = require('fast-check');
const { createProject } = require('../../../test-support');
const { merge } = require('../dist/eject/merge');
const { rewriteScript } = require('../dist/eject/scripts');
const { withReplacements } = require('../dist/eject/text');
const { describe: treeOf } = require('../dist/tree/describe');
const { render } = require('../dist/tree/tree');
const { configOf, contentsOf, json, projectWith, removeKit } = require('./support');

const NODE = "kit('node')({ startServer: false }), kit('rspack')()";
const TEXT = '\'"`${process.exit(9)}\\ */ </script>\n\u2028\0 é';

/** What code prints, given the ejected `config` of a mode. */
async function evaluate(project, code, env) {
  const script = `const config = require('./rspack.config.js')({}, { mode: 'production' });
    console.log(JSON.stringify(${code}));`;
  return JSON.parse((await project.ok('node', ['-e', script], { env })).stdout);
}

test('functions, instances, paths, text and variables keep their meaning', async () => {
  const project = createProject(
    {
      'package.json': { devDependencies: { jest: '*' } },
      '.neutrinorc.js': `
        const path = require('path');
        const Local = require('./tools/local');
        const kit = (name) => require('@neutrino-kit/' + name);
        const text = ${JSON.stringify(TEXT)};
        const shout = (word) => word.toUpperCase() + require('./tools/mark');
        class Inline { constructor(options) { this.options = options; } apply() { return shout(this.options.word); } }
        const rename = () => ({ visitor: { StringLiteral({ node }) { if (node.value === 'old') node.value = shout('new'); } } });
        const own = (neutrino) => {
          const { root, source } = neutrino.options;
          neutrino.config.plugin('local').use(new Local({ word: 'local' }));
          neutrino.config.plugin('inline').use(Inline, [{ word: 'inline' }]);
          neutrino.config.module.rule('compile').use('babel').tap((options) => void options.plugins.push(rename));
          neutrino.config.module.rule('own').test(/never/).use('own').loader(require.resolve('./tools/local')).options({
            [text]: text,
            [source]: root + '/../beside/',
            url: '/api/',
            pattern: new RegExp('^' + source.replace(/[^\\w/]/g, '\\\\$&').replace(/\\\\([^$.*+?()[\\]{}|^])/g, '$1'), 'i'),
            async name(file) { return path.relative(neutrino.options.source, file); },
            token: JSON.stringify(process.env.SERVICE),
            header: 'Bearer ' + process.env.SERVICE,
          });
        };
        module.exports = { use: [${NODE}, kit('jest')(), own] };`,
      'tools/mark.js': "module.exports = '!';",
      'tools/local.js':
        'module.exports = class Local { constructor(options) { this.options = { ...options }; this.run = this.apply.bind(this); } apply() {} };',
      'src/index.js': '',
      'test/a.test.js': "test('is compiled', () => expect('old').toBe('NEW!'));",
    },
    { name: "it's ${a} (b)" },
  );
  const result = await json(project, ['eject'], { env: { SERVICE: 'hunter2-hunter2' } });
  expect(result.notes).toEqual([expect.stringContaining('reads the environment (SERVICE)')]);
  for (const name of result.written) expect(project.read(name)).not.toMatch(/hunter2|\(b\\?\)/);
  removeKit(project);

  const [options, name, matches, plugins] = await evaluate(
    project,
    `((options) => [
      options,
      require('util').inspect(options.name(__dirname + '/src/a.js')),
      options.pattern.test(process.cwd() + '/SRC/a.js'),
      config.plugins.filter(({ options }) => options?.word).map((one) => one.apply() ?? one.constructor.name),
    ])(config.module.rules.at(-1).use[0].options)`,
    { SERVICE: 'another' },
  );
  expect(options).toMatchObject({
    [TEXT]: TEXT,
    [project.path('src')]: project.path('../beside/'),
    url: '/api/',
    token: '"another"',
    header: 'Bearer another',
  });
  expect([name, matches, plugins]).toEqual(["Promise { 'a.js' }", true, ['Local', 'INLINE!']]);
  await project.ok('jest', ['-i']);
});

test('it says what it cannot express, and the rest still loads', async () => {
  const project = projectWith(`${NODE}, (neutrino) => {
    const { config } = neutrino;
    config.plugin('private').use(new (class Hidden { #a = 1; apply() { return this.#a; } })());
    config.output.filename(() => neutrino.regexFromExtensions().source);
    config.output.set('hashSalt', btoa(process.env.API_TOKEN));
    neutrino.register('storybook', () => ({}));
  }`);
  const env = { API_TOKEN: 'hunter2-hunter2' };
  const { status, stdout } = await project.run('neutrino', ['eject'], { env });
  expect(stdout).toMatch(/plugins\.private cannot be written: .*use\(Hidden, \[options\]\)/);
  expect(stdout).toMatch(/output\.filename cannot be written: .*the variable "neutrino"/);
  expect(stdout).toMatch(/output\.hashSalt cannot be written: .*from API_TOKEN/);
  expect(stdout).toContain('No storybook config is written');
  expect(status).toBe(1);
  expect(project.read('rspack.config.js').match(/TODO/g)).toHaveLength(3);
  expect(project.read('rspack.config.js')).not.toContain(btoa(env.API_TOKEN));
  expect(await evaluate(project, 'config.target')).toBe('node');
});

test('it overwrites only with --force, and keeps the way package.json was saved', async () => {
  const project = createProject({
    '.neutrinorc.js': configOf(NODE),
    'package.json': '\uFEFF{\r\n\t"name": "zoë"\r\n}\r\n',
    'rspack.config.js': '// mine\n',
  });
  const before = contentsOf(project, '.');
  expect(await project.run('neutrino', ['eject'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/replaces rspack\.config\.js.*--force/),
  });
  expect((await project.ok('neutrino', ['eject', '--dry-run'])).stdout).toContain('Would write');
  expect(contentsOf(project, '.')).toEqual(before);

  await project.ok('neutrino', ['eject', '--force']);
  expect(project.read('package.json')).toMatch(
    /^\uFEFF\{\r\n\t"name": "zoë",\r\n\t"devDependencies": \{\r\n\t\t"@rspack[^]*\}\r\n$/,
  );
  // Nothing differs the second time.
  await project.ok('neutrino', ['eject']);
});

test.each([
  ['neutrino build -w', 'rspack --mode production --watch'],
  ['CI=1 neutrino build --mode=development', 'CI=1 rspack --mode development'],
  ['neutrino dev --target api', 'rspack --watch --mode development --config-name api'],
  ['rewrite-tsconfig --check && tsc', 'tsc'],
  ['eslint .neutrinorc.js neutrino-notes', 'eslint .neutrinorc.js neutrino-notes'],
  ['neutrino build --analyze', 'neutrino build --analyze', false],
  ['neutrino build --mode staging', 'neutrino build --mode staging', false],
])('the script %j becomes %j', (script, text, complete = true) => {
  const commands = { bundler: 'rspack', served: false, several: true };
  expect(rewriteScript(script, commands)).toEqual({ text, complete });
});

const SEEDED = { seed: 1, numRuns: 300 };
const run = (code, variables) =>
  new Function(...Object.keys(variables), `return (${code});`)(...Object.values(variables));

test('merged values give back each of the four that went in', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(true, false, 1, 'a', null),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c d'), tie('value'), { noNullPrototype: true }),
    ),
  }));
  const property = fc.property(fc.array(value, { minLength: 4, maxLength: 4 }), (values) => {
    const [a, b, c, d] = values.map((item) => treeOf(item));
    const code = render(merge('isProduction', merge('isServing', a, b), merge('isServing', c, d)));
    values.forEach((item, index) =>
      expect(run(code, { isProduction: index < 2, isServing: index % 2 === 0 })).toEqual(item),
    );
  });
  fc.assert(property, SEEDED);
});

test('text around a replaced part stays text', () => {
  const text = fc.string({ unit: fc.constantFrom(...TEXT, '${', '\r') });
  const property = fc.property(text, text, (before, after) => {
    const code = withReplacements(`${before}KEY${after}`, [{ text: 'KEY', code: 'value' }]);
    expect(run(code, { value: '@' })).toBe(`${before}@${after}`);
  });
  fc.assert(property, SEEDED);
});
