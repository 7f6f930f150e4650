const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
const eslint = require('@neutrino-kit/eslint');
const jestPreset = require('@neutrino-kit/jest');
const components = require('@neutrino-kit/react/components');
const typescript = require('@neutrino-kit/typescript');
const { createProject, openPage, serve, stub } = require('../../../test-support');

const FILES = {
  'package.json': { name: 'widgets', peerDependencies: { react: '*' } },
  'src/index.jsx': "console.log('the preview');",
  'src/components/Button.tsx': `
    import { useState } from 'react';
    import styles from './Button.module.css';
    export default function Button({ label }: { label: string }) {
      const [count] = useState(1);
      return <button className={styles.button}>{label} {count}</button>;
    }`,
  'src/components/Button.module.css': '.button { color: rgb(0, 0, 7); }',
  'src/components/Button.test.tsx': '',
  'src/components/types.d.ts': '',
  'src/components/README.md': '',
  'src/components/shared/word.js': "export default 'card';",
  'src/components/Card/index.jsx':
    "import word from '../shared/word'; export const Card = () => <p>{word}</p>;",
};

test.each(['webpack', 'rspack'])(
  '%s builds components that render in Node and load in a page',
  async (bundler) => {
    const project = createProject({
      ...FILES,
      '.neutrinorc.js': `
      const kit = (name, options) => require('@neutrino-kit/' + name)(options);
      module.exports = { use: [kit('react/components', { externals: { globals: { react: 'React' } } }), kit('typescript', { tsconfig: { compilerOptions: { declaration: ${bundler === 'rspack'} } } }), ${bundler === 'rspack'} && kit('rspack')] };`,
      [`${bundler}.config.js`]: stub(bundler),
      'render.js': `
      const { createElement } = require('react');
      const { renderToStaticMarkup } = require('react-dom/server');
      console.log(renderToStaticMarkup(createElement(require('./build/Button').default, { label: 'Go' })));
      console.log(renderToStaticMarkup(createElement(require('./build/Card').Card)));`,
      'index.html': `
      <link rel="stylesheet" href="build/Button.css" />
      <script>window.React = { useState: () => ['from the page'] };</script>
      <script src="build/Button.js"></script>`,
    });
    expect((await project.ok(bundler, ['--mode', 'production'])).output).not.toMatch(
      /warning|deprecat/i,
    );
    expect(project.list('build').filter((file) => !/\.(map|txt|ts)$/.test(file))).toEqual([
      'Button.css',
      'Button.js',
      'Card.js',
    ]);
    expect(project.exists('build/Button.d.ts')).toBe(bundler === 'rspack');
    expect(project.exists('build/Button.js.map')).toBe(true);
    expect(project.read('build/Button.js')).not.toMatch(/=>/);
    expect((await project.ok('node', ['render.js'])).output).toMatch(
      /^<button class="[^"]+">Go 1<\/button>\n<p>card<\/p>\n$/,
    );

    const page = await openPage(await serve(project.root));
    const shown = await page.evaluate(() => {
      const { props } = globalThis.Button.default({ label: 'Go' });
      const { body } = globalThis.document;
      body.className = props.className;
      return [props.children.join(''), globalThis.getComputedStyle(body).color];
    });
    expect(shown).toEqual(['Go from the page', 'rgb(0, 0, 7)']);
    expect(page.errors).toEqual([]);
  },
);

describe('the config', () => {
  const adapters = (use, files, mode = 'production') =>
    neutrino({ options: { root: createProject(files).root }, use }, { mode });

  test('development is a preview of the mains', () => {
    const { entry, output, plugins } = adapters([components()], FILES, 'development').webpack();
    expect(Object.keys(entry)).toEqual(['index']);
    expect(output.library).toBeUndefined();
    expect(
      plugins.find((plugin) => plugin.__pluginName === 'html-index').options.templateContent,
    ).toContain('<title>React Preview');
  });

  test('mains that are assigned later stay', () => {
    const own = ({ options }) => void (options.mains = { all: 'index' });
    expect(Object.keys(adapters([components(), own, typescript()], FILES).webpack().entry)).toEqual(
      ['all'],
    );
  });

  test.each([
    [{}, 'components does not exist'],
    [{ 'src/components/a.css': '' }, 'holds no components'],
    [{ 'src/components/A.js': '', 'src/components/A/index.js': '' }, 'are both the component "A"'],
  ])('%j stops a build, and only a build', (files, message) => {
    const project = adapters([components(), jestPreset()], files);
    expect(() => project.webpack()).toThrow(message);
    expect(project.jest().rootDir).toBeDefined();
  });

  test('any order gives the same output', () => {
    const options = { root: createProject(FILES).root };
    assertOrderIndependent([components(), typescript(), eslint()], {
      options,
      modes: ['development'],
    });
    assertOrderIndependent([components(), typescript(), jestPreset()], {
      options,
      modes: ['production'],
    });
  });
});
