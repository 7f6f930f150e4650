// Runs the examples of docs/builders.md through the real tools.
const fs = require('node:fs');
const path = require('node:path');
const { createProject, openPage, repository, serve, stub } = require('../test-support');

const manual = fs.readFileSync(path.join(repository, 'docs/builders.md'), 'utf8');
const examples = manual
  .split(/^#+ /m)
  .flatMap((section) =>
    [...section.matchAll(/^```\w+\r?\n(.*?)^```/gms)].map(([, code]) => [
      section.match(/.*/)[0],
      code,
    ]),
  );
const example = (heading) => examples.find(([title]) => title === heading)[1];

// Each style's heading in the manual, and the name of its middleware.
const STYLES = {
  chain: ['The chain', 'use[1]'],
  plain: ['A plain config', 'toMiddleware(webpack config)'],
  paths: ['Dotted paths', 'toMiddleware(setup)'],
  named: ['Named loaders and plugins', 'toMiddleware(Configurator)'],
  parts: ['Parts', 'toMiddleware(part)'],
  dsl: ['A generated DSL', 'toPreset(site)'],
};
const styles = Object.keys(STYLES);
const MIXED = '`toMiddleware(source, options?)`';
const ADOPTING = 'Adopting a webpack config';
const TYPED = '`@neutrino-kit/builders/parts`';

const TEXT_LOADER = `module.exports = function load(text) {
  const { trim, shout } = this.getOptions();
  const kept = trim ? text.trim() : text;
  return \`export default \${JSON.stringify(shout ? kept.toUpperCase() : kept)};\`;
};
`;

test('every example of the manual is run here', () => {
  expect(examples.map(([heading]) => heading)).toEqual([
    ...styles.map((style) => STYLES[style][0]),
    MIXED,
    ADOPTING,
    TYPED,
  ]);
});

describe('one app in each style', () => {
  let project;
  beforeAll(() => {
    project = createProject({
      ...Object.fromEntries(styles.map((style) => [`${style}.js`, example(STYLES[style][0])])),
      'mixed.js': example(MIXED),
      'text-loader.js': TEXT_LOADER,
      'src/note.txt': '  hello\n',
      'src/other/note.txt': '  other\n',
      'src/index.js': "import note from '@/note.txt';\ndocument.title = `[${note}] ${VERSION}`;\n",
      'webpack.config.js': stub('webpack'),
      'rspack.config.js': stub('rspack'),
      '.neutrinorc.js': `
        const rspack = require('@neutrino-kit/rspack');
        const { DefinePlugin } = require('webpack');

        const later = (style) => ({ config }) => {
          const keyed = ['chain', 'named', 'dsl'].includes(style);
          const id = keyed ? 'text' : 'text-loader';
          config.module.rule(id).use(id).tap((options) => ({ ...options, shout: true }));
          config.resolve.alias.tap('@', (folder) => folder + '/other');
          if (keyed) config.plugin('version').tap(() => [{ VERSION: '"2.0"' }]);
          else config.plugin('DefinePlugin').tap('plugin', ({ definitions }) =>
            new DefinePlugin({ VERSION: definitions.VERSION.replace('1', '2') }));
        };
        // A page costs more than the rest of a build, and the scripts are compared.
        const lighten = (name) => ({ config }) => {
          config.cache(false);
          if (!name.startsWith('named')) config.plugins.delete('html-index');
        };
        const target = (name, file, ...more) => ({
          name,
          options: { output: 'build/' + process.env.BUNDLER + '/' + name },
          use: [...require('./' + file).use, ...more, lighten(name), process.env.BUNDLER === 'rspack' && rspack()],
        });
        module.exports = [
          ...${JSON.stringify(styles)}.flatMap((style) => [
            target(style, style),
            target(style + '-tapped', style, later(style)),
          ]),
          target('mixed', 'mixed'),
        ];`,
    });
  });

  test.each(['webpack', 'rspack'])(
    '%s builds the same working page, and later middleware changes it',
    async (bundler) => {
      await project.ok(bundler, ['build', '--mode', 'production'], { env: { BUNDLER: bundler } });
      const output = (name) => {
        const folder = `build/${bundler}/${name}/assets`;
        return Object.fromEntries(
          project.list(folder).map((file) => [file, project.read(`${folder}/${file}`)]),
        );
      };
      for (const [names, shown, title] of [
        [[...styles, 'mixed'], 'named', '[hello] 1.0'],
        [styles.map((style) => `${style}-tapped`), 'named-tapped', '[OTHER] 2.0'],
      ]) {
        for (const name of names) expect([name, output(name)]).toEqual([name, output(shown)]);
        const page = await openPage(await serve(project.path('build', bundler, shown)));
        expect([await page.title(), page.errors]).toEqual([title, []]);
      }
    },
  );

  test("neutrino explain names the builder's middleware", async () => {
    const { stdout } = await project.ok('neutrino', ['explain', 'resolve.alias.@', '--json']);
    const authors = Object.fromEntries(
      JSON.parse(stdout).map(({ target, changes }) => [
        target,
        changes.map(({ name, place }) => [name, place]),
      ]),
    );
    for (const style of styles.slice(1))
      expect(authors[style]).toEqual([[STYLES[style][1], `${style}.use[1]`]]);
    expect(authors['dsl-tapped'].map(([, place]) => place)).toEqual([
      'dsl-tapped.use[1]',
      'dsl-tapped.use[2]',
    ]);
  });
});

describe('an adopted webpack config', () => {
  const files = {
    'src/sum.js': 'export const sum = (a, b) => a + b;\n',
    'src/index.js': "import { sum } from '@/sum';\n\nconsole.log(sum(1, 2));\n",
    'test/sum.test.js':
      "import { sum } from '@/sum';\n\ntest('adds', () => expect(sum(1, 2)).toBe(3));\n",
    'webpack.config.js': stub('webpack'),
  };

  test("the manual's example builds", async () => {
    const project = createProject({ ...files, '.neutrinorc.js': example(ADOPTING) });
    await project.ok('webpack', ['--mode', 'production']);
    expect((await project.ok('node', ['dist/main.js'])).stdout).toBe('3\n');
  });

  test('builds what it built before, and Jest and ESLint follow it', async () => {
    const project = createProject({
      ...files,
      'text-loader.js': TEXT_LOADER,
      'src/note.txt': ' note ',
      'src/index.js':
        "import note from '@/note.txt';\nimport { sum } from '@/sum';\n\nconsole.log(sum(1, 2), note);\n",
      'webpack.base.js': `
        const { BannerPlugin } = require('webpack');
        module.exports = (env, { mode }) => ({
          entry: { app: './src/index.js' },
          output: { path: __dirname + '/out', filename: '[name].' + mode + '.js', clean: true },
          resolve: { alias: { '@': __dirname + '/src' } },
          module: { rules: [{ test: /\\.txt$/, loader: './text-loader.js', options: { trim: true } }] },
          plugins: [new BannerPlugin('Shop')],
        });`,
      '.neutrinorc.js': example(ADOPTING).replace(
        /^const config = .*/m,
        "const config = require('./webpack.base.js');",
      ),
      'jest.config.js': stub('jest'),
      'eslint.config.js': stub('eslint'),
    });
    const built = async (...args) => {
      fs.rmSync(project.path('out'), { recursive: true, force: true });
      await project.ok('webpack', ['--mode', 'production', ...args]);
      return project.list('out').map((file) => [file, project.read(`out/${file}`)]);
    };
    expect(await built()).toEqual(await built('--config', 'webpack.base.js'));
    expect((await project.ok('node', ['out/app.production.js'])).stdout).toBe('3 note\n');

    expect((await project.ok('jest')).output).toMatch(/Tests: +1 passed, 1 total/);

    project.write({ 'src/bad.js': 'export var bad = 1;\n' });
    const { stdout } = await project.run('eslint', ['src', 'test', '--format', 'json']);
    const findings = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId }) => [path.basename(filePath), ruleId]),
    );
    expect(findings).toEqual([['bad.js', 'no-var']]);
  });
});

test("the manual's TypeScript example compiles", async () => {
  const project = createProject({
    'parts.ts': example(TYPED),
    'tsconfig.json': {
      extends: path.join(repository, 'packages/builders/test/types/tsconfig.json'),
    },
  });
  expect(await project.run('tsc')).toMatchObject({ output: '', status: 0 });
});
