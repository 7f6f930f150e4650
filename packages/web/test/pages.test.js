const neutrino = require('@neutrino-kit/core');
const web = require('@neutrino-kit/web');
const { buildAndOpen, svg, webProject } = require('./support');

test('each main has a page with only its own scripts, in which text stays text', async () => {
  const text = `</title><script>document.hacked = 1</script> "é" & '<%= 1 %>' $& $'`;
  const script = (name) => `(window.ran ??= []).push('${name}');`;
  const app = webProject(
    JSON.stringify({
      html: {
        title: text,
        meta: { description: text, og: { property: 'og:title', content: text } },
      },
    }),
    {
      'src/index.js': script('index'),
      'src/ejs.js': script('ejs'),
      'src/html.js': script('html'),
      'src/plain.js': script('plain'),
      'a.ejs':
        '<html><head><meta charset="utf-8"><title><%- htmlWebpackPlugin.options.title %></title></head><body></body></html>',
      'b.html':
        '<html><head><meta charset="utf-8"><title><%= htmlWebpackPlugin.options.title %></title></head><body></body></html>',
      'c.html':
        '<html><head><meta charset="utf-8"><link rel="help" href="/help"></head><body><img src="./a.svg"></body></html>',
      'a.svg': svg(7),
    },
    `({ options }) => {
      Object.assign(options.mains, { ejs: { template: 'a.ejs' }, html: { template: 'b.html' }, plain: { template: 'c.html' } });
    }`,
  );
  const page = await buildAndOpen(app);
  for (const name of ['index', 'ejs', 'html', 'plain']) {
    await page.goto(new URL(`${name}.html`, page.url()).href);
    expect(await page.evaluate(() => [window.ran, document.hacked])).toEqual([[name], undefined]);
    const metas = await page.$$eval('meta[content]', (tags) => tags.map((tag) => tag.content));
    expect(metas).toEqual([expect.stringMatching(/^width=device-width/), text, text]);
    expect(await page.title()).toBe(name === 'plain' ? '' : text);
  }
  expect(await page.$eval('img', (img) => img.naturalWidth)).toBe(7);
  expect(page.errors).toEqual([]);
});

test('small images are inlined, and files of one name stay apart', async () => {
  const app = webProject("{ image: { limit: 200 }, font: { name: 'type/[name].[ext]' } }", {
    'src/index.js': `import small from './small.svg'; import a from './a/icon.svg'; import b from './b/icon.svg';
      import font from './f.otf?v=1.2.3'; import html from './part.html';
      window.urls = { small, a, b, font, html, unlisted: process.env.PATH ?? 'unset' };`,
    'src/small.svg': svg(1),
    'src/a/icon.svg': svg(2, 200),
    'src/b/icon.svg': svg(3, 200),
    'src/f.otf': 'font',
    'src/part.html': '<b>part</b>',
  });
  const urls = await (await buildAndOpen(app, { mode: 'development' })).evaluate(() => window.urls);
  expect(urls).toMatchObject({
    small: expect.stringMatching(/^data:image\/svg/),
    font: '/type/f.otf',
    html: '<b>part</b>',
    unlisted: 'unset',
  });
  expect([app.read(`build${urls.a}`), app.read(`build${urls.b}`)]).toEqual([
    svg(2, 200),
    svg(3, 200),
  ]);
});

test('the chain has the ids of Neutrino 9', () => {
  const idsIn = (mode) => {
    const ids = ({ config }) => ({
      rules: Object.keys(config.module.rules.entries()),
      style: Object.keys(config.module.rule('style').oneOf('modules').uses.entries()),
      plugins: Object.keys(config.plugins.entries()).sort(),
    });
    return neutrino(
      { use: [web({ env: ['A'] }), (api) => api.register('ids', ids)] },
      { mode },
    ).ids();
  };
  const rules = ['html', 'compile', 'style', 'font', 'image'];
  expect(idsIn('production')).toEqual({
    rules,
    style: ['extract', 'css'],
    plugins: ['clean', 'env', 'extract', 'html-index', 'optimize-css'],
  });
  expect(idsIn('development')).toEqual({
    rules,
    style: ['style', 'css'],
    plugins: ['env', 'hot', 'html-index'],
  });
});

test.each([
  [{ polyfills: {} }, /core-js/],
  [{ manifest: {} }, /webpack-manifest-plugin/],
  [{ minify: { style: {} } }, /optimize-css/],
  [{ devServer: { proxy: 'x' } }, /"proxy" must be/],
  [{ html: { links: ['a.css'] } }, /"template"/],
  [{ publicPath: 1 }, /"publicPath" must be a string/],
])('%j is refused with advice', (options, message) => {
  expect(() => neutrino({ use: [web(options)] }, { mode: 'development' })).toThrow(message);
});
