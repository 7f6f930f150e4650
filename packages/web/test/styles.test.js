const neutrino = require('@neutrino-kit/core');
const web = require('@neutrino-kit/web');
const { createProject } = require('../../../test-support');
const { buildAndOpen, svg, webProject } = require('./support');

const styleOf = (page, ...names) =>
  page.$eval(
    '#root',
    (root, list) => list.map((name) => getComputedStyle(root).getPropertyValue(name)),
    names,
  );

describe('native CSS and the loaders give the app the same styles', () => {
  const files = {
    'src/index.js': `import './plain.css'; import './a.scss'; import './b.less';
      import css from './box.module.css'; import sass from './c.module.scss';
      document.getElementById('root').className = [css['my-box'], sass.inner].join(' ');`,
    'src/plain.css': `@import '~theme/theme.css'; @import 'beside.css';
      :root { --gap: 3px }
      #root { background-image: url(/from/server.png), url(big.svg), url(~theme/dot.svg); *zoom: 1; top: MAGIC }`,
    'src/beside.css': '#root { left: 2px }',
    'src/big.svg': svg(1, 9000),
    'src/box.module.css':
      ".my-box { composes: base from './shared.css'; padding-top: var(--gap); grid-area: main }",
    'src/shared.css': '.base { padding-left: 4px }',
    'src/a.scss': '$x: 5px; #root { margin-top: $x }',
    'src/b.less': '@x: 6px; #root { margin-left: @x }',
    'src/c.module.scss': '.inner { &:not(p) { margin-bottom: 7px } }',
    'node_modules/theme/package.json': { name: 'theme' },
    'node_modules/theme/theme.css': '#root { right: 1px }',
    'node_modules/theme/dot.svg': svg(2),
    'postcss.config.js': `module.exports = { plugins: [{ postcssPlugin: 'magic', Declaration(d) { if (d.value === 'MAGIC') d.value = '8px'; } }] };`,
  };

  test.each([
    ['natively', '{}', 'production'],
    ['natively, in development', '{}', 'development'],
    ['extracted by loaders', '{ style: { css: { sourceMap: false } } }', 'production'],
    ['injected by loaders', '{ style: { extract: false } }', 'production'],
  ])('%s', async (_, options, mode) => {
    const page = await buildAndOpen(webProject(options, files), { mode });
    const names = [
      'right',
      'left',
      'padding-top',
      'padding-left',
      'margin-top',
      'margin-left',
      'margin-bottom',
      'top',
    ];
    expect(await styleOf(page, ...names)).toEqual(names.map((name, index) => `${index + 1}px`));
    const [images, area] = await styleOf(page, 'background-image', 'grid-row-start');
    expect(images).toMatch(/\d\/from\/server\.png.*\d\/assets\/big\.\w{8}\.svg.*data:image\/svg/);
    expect(area).toBe('main');
    expect(await page.getAttribute('#root', 'class')).not.toMatch(/(^| )(my-box|inner|base)( |$)/);
  });
});

test.each([
  ['as the preset left it', {}, 'production', true],
  ['as the preset left it', {}, 'development', true],
  ['as the preset left it', {}, 'test', false],
  ['with no page to link the files', { html: false }, 'development', false],
  ['with a loader of the user', { style: { loaders: ['postcss-loader'] } }, 'production', false],
  [
    'with options for modules',
    { style: { modules: { localIdentName: '[local]' } } },
    'production',
    false,
  ],
])('the style rule %s (%j, %s) is native: %s', (_, options, mode, native) => {
  const config = neutrino(
    { options: { root: createProject().root }, use: [web(options)] },
    { mode },
  ).webpack();
  expect(JSON.stringify(config.module.rules).includes('css-loader')).toBe(!native);
});

test('listed side by side, Sass and Less each meet only their own files; a relative public path works', async () => {
  const app = webProject(
    "{ publicPath: './', style: { test: /\\.(css|scss|less)$/, loaders: ['sass-loader', 'less-loader'] } }",
    {
      'src/index.js': "import './a.scss'; import './b.less'; import './c.css';",
      'src/a.scss': '@mixin m { top: 1px } #root { @include m }',
      'src/b.less': '.m() { left: 2px } #root { .m() }',
      'src/c.css': '#root { background-image: url(./big.svg) }',
      'src/big.svg': svg(1, 9000),
    },
  );
  const page = await buildAndOpen(app, { folder: '.', path: '/build/' });
  expect(await styleOf(page, 'top', 'left', 'background-image')).toEqual([
    '1px',
    '2px',
    expect.stringMatching(/\d\/build\/assets\/big\./),
  ]);
  expect(page.errors).toEqual([]);
});

test('a preprocessor that is not installed gives its install command', async () => {
  const app = webProject('', {
    'src/index.js': "import './a.scss'; import './b.less';",
    'src/a.scss': '',
    'src/b.less': '',
  });
  // A root from which the repository's packages cannot be seen.
  const elsewhere = app.path('../..');
  app.write({
    '.neutrinorc.js': `module.exports = { options: ${JSON.stringify({ root: elsewhere, source: app.path('src'), output: app.path('build') })},
      use: [require('@neutrino-kit/web')({ cache: false })] };`,
  });
  const { status, output } = await app.run('webpack', ['--mode', 'production']);
  expect(output).toMatch('Sass needs sass. Run: npm install --save-dev sass');
  expect(output).toMatch('Run: npm install --save-dev less less-loader@12');
  expect(status).toBe(1);
});

test.each([
  ['a{top:0;*zoom:1;left:0}b{*display:inline}', ['*zoom:1', '*display:inline']],
  ['@media print{a{color red;;_b:1;&:hover{$c:1}}}', ['color red', '$c:1']],
  ['@import "a;b";a{content:"};*";b:url(data:x;y);/* ;* */c:d;--e:{1;2};f\\:g:h;@apply i}', []],
])('in %s, what is removed before minifying is %j', (css, invalid) => {
  const { findInvalid } = require('../dist/runtime/invalid-declarations');
  expect(findInvalid(css).map((range) => css.slice(...range))).toEqual(invalid);
});

test('scripts with CSS modules are mapped only when asked, as by a flag', async () => {
  const spy = `({ config }) => void config.plugin('spy').use({
    apply: ({ hooks }) => hooks.thisCompilation.tap('spy', (compilation) =>
      compilation.hooks.afterProcessAssets.tap('spy', (assets) =>
        console.log('mapped:', Object.keys(assets).some((name) => name.endsWith('.js') && assets[name].map())))),
  })`;
  const files = {
    'src/index.js': "import css from './a.module.css'; document.title = css.a;",
    'src/a.module.css': '.a { top: 0 }',
  };
  const app = webProject('{}', files, spy);
  expect((await app.ok('webpack', ['--mode', 'production'])).stdout).toContain('mapped: false');
  await app.ok('webpack', ['--mode', 'production', '--devtool', 'source-map']);
  const map = app.list('build').find((name) => /index.*\.js\.map$/.test(name));
  expect(app.read(`build/${map}`)).toContain('document.title = css.a;');
});
