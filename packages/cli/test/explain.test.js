const { createProject } = require('../../../test-support');
const { json, projectWith } = require('./support');

const CONFIG = `const web = require('@neutrino-kit/web');
const typescript = require('@neutrino-kit/typescript');
function cdn({ config }) {
  config.output.publicPath('/cdn/');
  config.get('stats').modules = true;
  config.module.rule('compile').use('babel').tap((options) => {
    options.sourceType = 'unambiguous';
    return options;
  });
}
const late = (neutrino) =>
  neutrino.tapAtEnd(() => {
    neutrino.config.output.publicPath('/late/');
  });
const rules = ({ config: { module } }) => {
  module.rule('after').test(/\\.js$/).post().use('last').loader('last-loader');
  module.rule('before').test(/\\.js$/).pre().use('first').loader('first-loader');
  module.rule('raw').resourceQuery(/raw/).type('asset/source');
};
module.exports = { use: [late, web(), typescript(), cdn, rules, (neutrino) => eval(process.env.LINE ?? '')] };
`;
const project = createProject({
  '.neutrinorc.js': CONFIG,
  'src/index.js': '',
  'src/a.module.scss': '',
  'other/b.js': '',
});
const explain = async (subject, env) => (await json(project, ['explain', subject], { env }))[0];

describe('a path', () => {
  test('has each change in order, with its author, line and values', async () => {
    const { stdout } = await project.ok('neutrino', ['explain', 'output.publicPath']);
    expect(stdout.replace(/at @neutrino-kit\/web\/\S+/, 'at PRESET')).toBe(
      `output.publicPath (production, webpack) = '/late/'

1. @neutrino-kit/web (use[1])
   at PRESET
   + '/'

2. cdn (use[3])
   at .neutrinorc.js:4
   - '/'
   + '/cdn/'

3. a hook of late (use[0])
   at .neutrinorc.js:13
   - '/cdn/'
   + '/late/'

The webpack adapter passes it on unchanged.

To override it, put this in a middleware at the end of "use":
  neutrino.tapAtEnd(() => neutrino.config.output.publicPath('/late/'));
`,
    );
  });

  test('has what was changed in place, and what the adapter translated', async () => {
    const { changes, value, final } = await explain("module.rule('compile')");
    expect(changes).toContainEqual(expect.objectContaining({ name: 'cdn', line: 6 }));
    expect(changes).toContainEqual(expect.objectContaining({ name: '@neutrino-kit/typescript' }));
    expect(changes.at(-1).kind).toBe('translation');
    expect([value, final]).toEqual([
      expect.stringContaining('babel-loader'),
      expect.stringContaining('swc-loader'),
    ]);
    expect((await explain('stats.modules')).changes.at(-1)).toMatchObject({
      name: 'cdn',
      line: 5,
      inPlace: true,
      before: 'false',
      after: 'true',
    });
  });

  test.each([
    ['output.publicPath', "'/late/'", "'/mine/'"],
    ['devtool', 'VALUE', "'source-map'"],
    ["resolve.alias['a.b']", 'VALUE', "'c'"],
    ['resolve.extensions', /\[.*\]/, "['.x']"],
    ['plugin.html-index.args[0].title', /VALUE|'app'|'Webpack App'/, "'Shop'"],
    ['stats.modules', 'true', 'false'],
    ['module.rule.compile.use.babel.options.assumptions.noClassCalls', 'VALUE', 'true'],
  ])('%s is overridden by the line that it ends with', async (path, old, mine, value = mine) => {
    const { override } = await explain(path);
    expect((await explain(path, { LINE: override.replace(old, mine) })).value).toBe(value);
  });

  test.each([
    ['output.pubicPath', 'Did you mean output.publicPath?'],
    ['module.rule.nothing', 'The ids there are: '],
    ['src/missing.js', 'is not a file'],
  ])('%s is refused', async (path, message) => {
    const { status, stderr } = await project.run('neutrino', ['explain', path]);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });

  test.each([
    ['.neutrinorc.ts', 'interface Unused {\n  a: 1;\n}', ': any'],
    ['.neutrinorc.mjs', '\n\n', ''],
  ])('has true lines in %s, after an await too', async (name, start, type) => {
    const other = createProject({
      [name]: `${start}
        async function slow(neutrino${type}) {
          await null;
          neutrino.config.devtool('eval');
        }
        export default { use: [slow] };`,
    });
    const [{ changes }] = await json(other, ['explain', 'devtool']);
    expect(changes).toMatchObject([{ name: 'slow', file: other.path(name), line: 6 }]);
  });
});

describe('a file', () => {
  const loadersOf = ({ loaders }) => loaders.map(({ loader }) => loader);

  test('meets its loaders in the order in which they run', async () => {
    expect(loadersOf(await explain('src/index.js'))).toEqual([
      'first-loader',
      'swc-loader',
      'last-loader',
    ]);
    expect(loadersOf(await explain('src/a.module.scss'))).toEqual(['sass-loader']);
  });

  test('is told of the rules that pass it over, and of those for its query', async () => {
    const { stdout } = await project.ok('neutrino', ['explain', 'other/b.js?raw']);
    expect(stdout).toContain('module.rule.compile: its include does not list the file');
    expect(stdout).toContain('webpack then reads it as asset/source.');
  });

  test("meets Rspack's own loader under rspack()", async () => {
    const other = projectWith("kit('web')(), kit('rspack')()");
    const [explanation] = await json(other, ['explain', 'src/index.js']);
    expect(loadersOf(explanation)).toEqual(['builtin:swc-loader']);
  });
});
