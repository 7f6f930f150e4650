// Ejects real projects, removes the kit, and runs each tool on what is left.
const fs = require('node:fs');
const { createProject, openPage, stub } = require('../../../test-support');
const { configOf, contentsOf, json, removeKit } = require('./support');

const listed = (...names) => Object.fromEntries(names.map((name) => [name, '*']));

describe('a React and TypeScript app on webpack', () => {
  const project = createProject(
    {
      'package.json': {
        name: 'shop',
        scripts: { build: 'neutrino tsconfig && neutrino build', start: 'neutrino dev -p 0' },
        dependencies: listed('react', 'react-dom'),
        devDependencies: listed(
          ...['@neutrino-kit/typescript', '@types/jest', '@types/react', '@types/react-dom'],
          ...['jest', 'jest-environment-jsdom', 'typescript'],
        ),
      },
      '.neutrinorc.js': configOf(`
        kit('react')({ env: { SHOP_KEY: 'none' }, html: { title: "</title> Zoë's \\\`\${shop}\\\`" } }),
        kit('jest')(), kit('typescript')(),
        kit('eslint')({ eslint: { rules: { 'no-alert': 'error' } } }),
        ({ config, options }) => void config.resolve.alias.set('@', options.source),
        // Other ids are hashes of the loaders' paths, and the lint loader moves.
        ({ config }) => void config.optimization.merge({ moduleIds: 'named', chunkIds: 'named' })`),
      '.env': 'SHOP_KEY=from-the-env-file\n',
      'webpack.config.js': stub('webpack'),
      'src/index.tsx': `import { createRoot } from 'react-dom/client';
        import { App } from '@/App';
        createRoot(document.querySelector('#root') as Element).render(<App />);
        void import('./later');`,
      'src/App.tsx': `import styles from './App.module.css';
        import logo from './logo.svg';
        declare const process: { env: Record<string, string> };
        export const App = () => <p className={styles.key} title={logo}>{process.env.SHOP_KEY}</p>;`,
      'src/later.ts': 'export const later: number = 1;\n',
      'src/App.module.css': '.key { color: #f00; }\n',
      'src/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'test/App.test.tsx': `import { App } from '@/App';
        test('shows the key', () => {
          expect(App().props).toMatchObject({ className: 'key', children: 'from-the-env-file' });
        });`,
    },
    { name: 'shöp (1) [a]+' },
  );
  let built;

  test('is written as plain files, with no path of this machine and no secret', async () => {
    await project.ok('neutrino', ['build']);
    built = contentsOf(project, 'build');
    const result = await json(project, ['eject', '--force']);
    expect(result).toMatchObject({ removed: [], notes: [], gaps: [] });
    expect(result.written).toEqual(
      expect.arrayContaining(['webpack.config.js', 'jest.config.js', 'eslint.config.js']),
    );
    for (const name of result.written)
      expect(project.read(name)).not.toMatch(
        /@neutrino-kit|neutrino-kit-|shöp|from-the-env-file|\0/,
      );
    expect(project.read('webpack.config.js')).toContain('test: /\\.(mjs|jsx|js|ts|tsx)$/,\n');
    expect(JSON.parse(project.read('package.json'))).toMatchObject({
      scripts: {
        build: 'webpack --mode production',
        start: 'webpack serve --mode development --port 0',
      },
      devDependencies: { 'swc-loader': expect.stringMatching(/^\^\d/), jest: '*' },
    });

    removeKit(project);
    const moved = project.path('../moved');
    fs.renameSync(project.root, moved);
    project.root = moved;
  });

  test('builds the same files without the kit, in another folder', async () => {
    await project.ok('webpack', ['--mode', 'production']);
    expect(contentsOf(project, 'build')).toEqual(built);
  });

  test('is served with hot updates', async () => {
    const server = project.start('webpack', ['serve', '--mode', 'development', '--port', 'auto']);
    const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
    const page = await openPage(`${url}deep/link.v2`);
    expect(await page.textContent('p')).toBe('from-the-env-file');
    expect(await page.title()).toBe("</title> Zoë's `${shop}`");
    await page.evaluate('window.kept = true');
    project.write({ 'src/App.tsx': project.read('src/App.tsx').replace('<p ', '<p id="new" ') });
    await page.waitForSelector('#new');
    expect(await page.evaluate('window.kept')).toBe(true);
    await server.stop();
  });

  test('runs Jest, tsc and ESLint, which find what is wrong', async () => {
    expect((await project.ok('jest', ['-i'])).output).toContain('1 passed');
    project.write({ 'src/wrong.ts': "export const count: number = 'one';\nalert(count);\n" });
    expect((await project.run('tsc')).stdout).toMatch(/^src\/wrong\.ts\S+ error TS2322.*\n$/);
    const results = JSON.parse((await project.run('eslint', ['--format', 'json', '.'])).stdout);
    expect(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual([
      'no-alert',
    ]);
  });
});

test('several targets on Rspack, in an ES module project, build byte for byte the same', async () => {
  const project = createProject({
    'package.json': { type: 'module', devDependencies: listed('mocha', 'lodash', 'typescript') },
    '.neutrinorc.js': `
      import library from '@neutrino-kit/library';
      import mocha from '@neutrino-kit/mocha';
      import node from '@neutrino-kit/node';
      import rspack from '@neutrino-kit/rspack';
      import web from '@neutrino-kit/web';
      const target = (name, ...use) => ({ name, options: { mains: { index: name } }, use: [...use, rspack()] });
      export default [
        target('client', web()),
        target('server', node({ startServer: false }), mocha()),
        target('shared', library({ name: "Shop's" })),
      ];`,
    'rspack.config.js':
      "import neutrino from '@neutrino-kit/core';\n\nexport default neutrino().rspack().slice(1);\n",
    'src/client.js': "import './a.css';\nimport { twice } from './shared';\nconsole.log(twice(1));",
    'src/server.js': "import lodash from 'lodash';\nconsole.log(lodash.sum([1, 2]));",
    'src/shared.js': 'export const twice = (n) => n * 2;',
    'src/a.css': 'p { color: #ff0000; }',
    'test/shared.test.js': `import assert from 'node:assert';
      import { twice } from '../src/shared';
      it('doubles', () => assert.equal(twice(2), 4));`,
  });
  await project.ok('neutrino', ['build']);
  const built = contentsOf(project, 'build');
  const own = project.read('rspack.config.js');
  expect(await json(project, ['eject', '--force'])).toMatchObject({
    removed: ['rspack.config.js'],
    notes: [expect.stringContaining('rspack.config.js.bak keeps it')],
  });
  expect(project.read('rspack.config.js.bak')).toBe(own);

  removeKit(project);
  await project.ok('rspack', ['--mode', 'production']);
  expect(contentsOf(project, 'build')).toEqual(built);
  expect((await project.ok('mocha')).output).toContain('1 passing');

  const server = project.start('rspack', ['serve', '--mode', 'development', '--port', 'auto']);
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  expect(await (await fetch(`${url}deep/link.v2`)).text()).toContain('assets/index.js');
  await server.stop();
});
