// The same apps must behave alike in Chromium, whichever compiler and bundler made them.
const { SourceMap } = require('node:module');
const { parseSync } = require('@babel/core');
const { createProject, openPage, serve } = require('../test-support');
const apps = require('./fixtures/parity');

const PATHS = {
  'webpack with Babel': { compiler: 'babel', bundler: 'webpack', loader: 'babel-loader' },
  'webpack with SWC': { compiler: 'swc', bundler: 'webpack', loader: 'swc-loader' },
  Rspack: { compiler: 'swc', bundler: 'rspack', loader: 'builtin:swc-loader' },
};

/** Builds an app on one path, and opens it. */
async function open({ files, options }, { compiler, bundler, loader }, mode) {
  const project = createProject({
    ...files,
    '.neutrinorc.js': `
      module.exports = {
        use: [
          require('@neutrino-kit/react')({ compiler: '${compiler}', cache: false, ...${options} }),
          require('@neutrino-kit/typescript')(),
          ${bundler === 'rspack' ? "require('@neutrino-kit/rspack')()" : ''}
        ],
      };`,
    [`${bundler}.config.js`]: `
      module.exports = require('@neutrino-kit/core')().${bundler}();
      console.log(JSON.stringify(module.exports.module.rules).match(/(builtin:)?(swc|babel)-loader/)[0]);`,
  });
  const env = { GREETING: 'say "hi"\n</script>', SECRET: 'not-exposed' };
  const { stdout } = await project.ok(bundler, ['--mode', mode], { env });
  expect(stdout.split('\n')[0]).toBe(loader);

  const page = await openPage(await serve(project.path('build')));
  const results = await page.evaluate(() => window.results);
  expect(page.errors).toEqual([]);
  const scripts = project.list('build').filter((file) => file.endsWith('.js'));
  return { project, page, results, scripts };
}

describe.each(Object.entries(PATHS))('%s', (_, path) => {
  describe.each(['production', 'development'])('a modern app in %s', (mode) => {
    let app;
    beforeAll(async () => {
      app = await open(apps.modern, path, mode);
    });

    const style = (id, property) =>
      app.page.$eval(`#${id}`, (element, name) => getComputedStyle(element)[name], property);

    test('class fields are defined, in order, with private members', () => {
      expect(app.results.fields).toEqual(apps.FIELDS);
    });

    test('standard decorators', () => {
      expect(app.results.decorators).toEqual({
        calls: ['method:twice', 'accessor:count', 'field:size', 'class'],
        size: 6,
        count: 11,
        twice: 9,
      });
    });

    test('enums, namespaces, parameter properties and type-only imports', () => {
      expect(app.results.typescript).toEqual(apps.TYPESCRIPT);
    });

    test('the automatic JSX runtime', async () => {
      expect(await app.page.$eval('#jsx', (element) => element.innerHTML)).toBe(apps.JSX);
    });

    test('CommonJS, JSON and lazy modules', () => {
      expect(app.results.modules).toEqual({ common: 'common', json: 3, lazy: 'lazy' });
    });

    test('stylesheets apply in the order of their imports', async () => {
      expect(await style('order', 'order')).toBe('3');
      expect(await style('order', 'flexGrow')).toBe('2');
      expect(await style('order', 'flexShrink')).toBe('7');
      expect(await style('lazy', 'order')).toBe('9');
    });

    test('CSS modules: scope, composes, :global, @value and keyframes', async () => {
      expect(await style('module', 'order')).toBe('5');
      expect(await style('module', 'flexGrow')).toBe('4');
      expect(await style('module', 'flexShrink')).toBe('6');
      expect(await style('module', 'paddingTop')).toBe('13px');
      expect(await style('dashed', 'order')).toBe('8');
      expect(await style('global', 'order')).toBe('12');
      expect(await style('unscoped', 'order')).toBe('0');
      expect(new Set(app.results.twins).size).toBe(2);
      expect(await app.page.$eval('#dashed', (element) => element.getAnimations().length)).toBe(1);
    });

    test('url() and imported assets, inline or as files', async () => {
      const widthOf = (url) =>
        app.page.evaluate(async (src) => {
          const image = Object.assign(new Image(), { src });
          await image.decode();
          return image.naturalWidth;
        }, url);
      const urlOf = async (id) => JSON.parse((await style(id, 'backgroundImage')).slice(4, -1));
      const [small, large] = [await urlOf('small'), await urlOf('large')];
      expect(small).toMatch(/^data:image\/svg\+xml/);
      expect(large).toMatch(/\/assets\/large[.\w]*\.svg$/);
      expect(await Promise.all([small, large, app.results.image].map(widthOf))).toEqual([
        3, 40, 40,
      ]);
    });

    test('env values', () => {
      expect(app.results.env).toEqual({
        mode,
        greeting: 'say "hi"\n</script>',
        level: 'low',
        file: 'from a file',
      });
      for (const file of app.scripts)
        expect(app.project.read(`build/${file}`)).not.toContain('not-exposed');
    });

    test('source maps lead from a stack trace to the TypeScript line', () => {
      const [, file, line, column] = /\/(assets\/[^:]+):(\d+):(\d+)/.exec(app.results.stack);
      const map = new SourceMap(JSON.parse(app.project.read(`build/${file}.map`)));
      const { originalSource, originalLine } = map.findEntry(line - 1, column - 1);
      expect(originalSource).toMatch(/src\/fail\.ts$/);
      expect(apps.modern.files['src/fail.ts'].split('\n')[originalLine]).toContain('new Error');
      const { sources, sourcesContent } = map.payload;
      expect(sourcesContent[sources.indexOf(originalSource)]).toBe(
        apps.modern.files['src/fail.ts'],
      );
    });
  });

  describe('an app for IE 11', () => {
    let app;
    beforeAll(async () => {
      app = await open(apps.old, path, 'production');
    });

    test('every script is ES5, the bundler’s runtime included', () => {
      const newer = new Set();
      for (const file of app.scripts) {
        const ast = parseSync(app.project.read(`build/${file}`), { configFile: false });
        JSON.stringify(ast.program, (key, node) => {
          if (/Arrow|Class|Template|Spread|Rest|Pattern|ForOf|Optional|Await/.test(node?.type))
            newer.add(node.type);
          if (['let', 'const', 'method'].includes(node?.kind) || node?.generator || node?.shorthand)
            newer.add(node.type);
          return node;
        });
      }
      expect(app.scripts.length).toBeGreaterThan(1);
      expect([...newer]).toEqual([]);
    });

    test('lowered syntax keeps its meaning', () => {
      expect(app.results.fields).toEqual(apps.FIELDS);
      expect(app.results.typescript).toEqual(apps.TYPESCRIPT);
      expect(app.results.syntax).toEqual({
        spread: [1, 2, 3],
        closures: [0, 1],
        generated: ['a', 'b'],
        rest: { b: 2 },
        error: true,
        lazy: 'lazy',
      });
    });

    test('core-js fills in what the code uses', () => {
      expect(app.results.polyfilled).toEqual([1, 2]);
    });

    test('legacy decorators of classes and methods', () => {
      expect(app.results.decorators).toEqual({ tag: 'tagged', twice: 9, size: 3 });
    });

    test('the classic JSX runtime with a pragma', () => {
      expect(app.results.jsx).toEqual([
        'fragment',
        null,
        ['p', { id: 'a', title: 'b' }, 'x & y', 1],
      ]);
    });

    test('minified CSS suits the old browser', () => {
      const css = app.project.read(
        `build/${app.project.list('build').find((file) => /index.*\.css$/.test(file))}`,
      );
      expect(css).toMatch(/\.old\{.*rgba\(/);
      expect(css).not.toMatch(/inset|width\s*>=/);
    });
  });
});
