const fs = require('node:fs');
const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
const eslint = require('@neutrino-kit/eslint');
const jestPreset = require('@neutrino-kit/jest');
const node = require('@neutrino-kit/node');
const typescript = require('@neutrino-kit/typescript');
const { createProject, stub } = require('../../../test-support');

const BUNDLERS = ['webpack', 'rspack'];

const configured = (bundler, use, files) =>
  createProject(
    {
      '.neutrinorc.cjs': `
        const node = require('@neutrino-kit/node');
        const kit = (name) => require('@neutrino-kit/' + name)();
        module.exports = { use: [${use}, ${bundler === 'rspack'} && kit('rspack')] };`,
      [`${bundler}.config.cjs`]: stub(bundler),
      ...files,
    },
    { name: 'my app (é) [1]+' },
  );

const build = (project, bundler) =>
  project.ok(bundler, ['--mode', 'production', '-c', `${bundler}.config.cjs`]);

/** A package whose export says which it is. */
const dependency = (dir, code = `module.exports = 'from ${dir.split('/').at(-1)}';`) => ({
  [`${dir}/package.json`]: { name: dir.split('/').at(-1), version: '1.0.0' },
  [`${dir}/index.js`]: code,
});

describe.each(BUNDLERS)('%s', (bundler) => {
  test('leaves out installed JavaScript, wherever it is, and bundles the rest', async () => {
    const store = 'node_modules/.pnpm/store/node_modules';
    const project = configured(
      bundler,
      `kit('typescript'),
       node({ transpileDependencies: ['raw'], externals: { allowlist: ['listed'] } }),
       ({ config, options }) => {
         config.resolve.alias.set('aliased', options.source + '/own');
         config.resolve.modules.add(options.source).add('node_modules');
         config.module.rule('text').test(/\\.txt$/).type('asset/source');
       }`,
      {
        'package.json': { name: 'app', optionalDependencies: { absent: '1' } },
        ...dependency('node_modules/local'),
        'node_modules/local/deep.js': "module.exports = 'from deep';",
        'node_modules/local/note.txt': 'from text',
        ...dependency('node_modules/@scope/scoped'),
        ...dependency(`${store}/linked`),
        ...dependency(`${store}/hidden`),
        ...dependency(`${store}/raw`, "export { default } from './typed';"),
        [`${store}/raw/typed.ts`]:
          "import hidden from 'hidden'; export default ('from raw, ' + hidden) as string;",
        ...dependency('../sibling'),
        ...dependency('node_modules/listed'),
        ...dependency('node_modules/aliased'),
        ...dependency('node_modules/own'),
        'src/own.ts': "export default 'from source';",
        'src/index.ts': `
          import { basename } from 'node:path';
          import hoisted from 'semver';
          import local from 'local';
          import deep from 'local/deep';
          import text from 'local/note.txt';
          import scoped from '@scope/scoped';
          import linked from 'linked';
          import sibling from 'sibling';
          import raw from 'raw';
          import listed from 'listed';
          import aliased from 'aliased';
          import own from 'own';
          let absent: string;
          try { absent = require('absent'); } catch (error) { absent = error.code; }
          console.log(JSON.stringify([hoisted.major('4.0.0'), local, deep, text, scoped, linked, sibling, raw, listed, aliased, own, absent, basename(__dirname)]));
          import('./late').then(({ fail }) => fail());`,
        'src/late.ts':
          "type A = 1;\n\nexport function fail(): void {\n  throw new Error('late');\n}",
      },
    );
    for (const name of ['linked', 'raw'])
      fs.symlinkSync(project.path(store, name), project.path('node_modules', name), 'junction');
    fs.symlinkSync(project.path('../sibling'), project.path('node_modules/sibling'), 'junction');

    expect((await build(project, bundler)).output).not.toMatch(/warning|deprecat/i);
    const { stdout, stderr } = await project.run('node', [
      '--enable-source-maps',
      'build/index.js',
    ]);
    expect(JSON.parse(stdout)).toEqual([
      4,
      'from local',
      'from deep',
      'from text',
      'from scoped',
      'from linked',
      'from sibling',
      'from raw, from hidden',
      'from listed',
      'from source',
      'from source',
      'MODULE_NOT_FOUND',
      'build',
    ]);
    expect(stderr).toContain(`${project.path('src/late.ts')}:4`);
    const code = project.read('build/index.js');
    expect([...new Set(code.match(/from \w+/g))].sort()).toEqual([
      'from hidden',
      'from listed',
      'from raw',
      'from source',
      'from text',
    ]);
    expect(code).toContain('require("semver")');
  });

  test('follows "type": "module"', async () => {
    const project = configured(bundler, 'node()', {
      'package.json': { name: 'app', type: 'module' },
      ...dependency('node_modules/local'),
      'node_modules/local/deep.js': "module.exports = 'from deep';",
      'src/old.cjs': "module.exports = require('local');",
      'src/late.js': "export default 'late';",
      'src/index.js': `
        import { basename } from 'path';
        import deep from 'local/deep';
        import old from './old.cjs';
        const late = await import('./late');
        export const found = [deep, old, late.default, basename(import.meta.dirname), basename(import.meta.url)];`,
      'run.js': "import { found } from './build/index.js'; console.log(found.join());",
    });
    await build(project, bundler);
    expect((await project.ok('node', ['run.js'])).output).toBe(
      'from deep,from local,late,build,index.js\n',
    );
    expect(project.read('build/index.js')).not.toMatch(/from (deep|local)/);
  });

  const app = (accept) => `
    import { word } from './word';
    import { other } from './other';
    const say = () => console.log('pid ' + process.pid + ' says ' + word + ' ' + other + process.argv.slice(2));
    say();
    setInterval(() => {}, 1000);
    ${accept}`;
  const words = (word, other) => ({
    ...(word && { 'src/word.js': `export const word = '${word}';` }),
    ...(other && { 'src/other.js': `export const other = '${other}';` }),
  });
  const watch = (project) => {
    const watcher = project.start(bundler, [
      '--watch',
      '--mode',
      'development',
      '-c',
      `${bundler}.config.cjs`,
    ]);
    watcher.pidOf = async (text) => Number((await watcher.waitFor(`pid (\\d+) says ${text}`))[1]);
    return watcher;
  };
  const isRunning = (pid) => {
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  };

  test.each(['commonjs', 'module'])(
    'updates a running %s app, and restarts it when it must',
    async (format) => {
      const project = configured(bundler, `node({ format: '${format}' })`, {
        'src/index.js': app("import.meta.webpackHot?.accept('./word', say);"),
        ...words('one', 'a'),
      });
      const watcher = watch(project);
      const first = await watcher.pidOf('one a');
      expect(project.exists(format === 'module' ? 'build/index.mjs' : 'build/index.js')).toBe(true);

      project.write(words('two'));
      expect(await watcher.pidOf('two a')).toBe(first);
      project.write({ 'src/word.js': 'export const = ;' });
      await watcher.waitFor(/ERROR/);
      expect(isRunning(first)).toBe(true);
      project.write(words('three'));
      await watcher.pidOf('three a');

      project.write(words(null, 'b'));
      const second = await watcher.pidOf('three b');
      expect(second).not.toBe(first);
      expect(isRunning(first)).toBe(false);

      // The app shares the watcher's output, which closes only when both have ended.
      const { output } = await watcher.stop('SIGKILL');
      expect(output).not.toMatch(/deprecat/i);
    },
  );

  test('restarts with hot: false, after a crash too, and ends an app that ignores SIGTERM', async () => {
    const project = configured(
      bundler,
      "node({ hot: false, startServer: { args: ['!'], killTimeout: 200 } })",
      {
        'package.json': { name: 'app', type: 'module' },
        'src/index.js': app("process.on('SIGTERM', () => {});"),
        ...words('one', 'a'),
      },
    );
    const watcher = watch(project);
    const first = await watcher.pidOf('one a!');
    project.write({ 'src/word.js': "export const word = 1;\nthrow new Error('crash');" });
    await watcher.waitFor(/The app ended \(code 1\)/);
    expect(watcher.output()).toContain(`${project.path('src/word.js')}:2`);
    expect(isRunning(first)).toBe(false);

    project.write(words('two'));
    const second = await watcher.pidOf('two a!');
    await watcher.stop();
    expect(second).not.toBe(first);
  });
});

describe('the config', () => {
  const configOf = (use, files, mode = 'production') =>
    neutrino(
      { options: { root: createProject({ 'src/index.js': '', ...files }).root }, use },
      { mode },
    ).webpack();
  const pluginNames = ({ plugins = [] }) => plugins.map((plugin) => plugin.__pluginName);

  test('CommonJS in a module project gets the extension .cjs', () => {
    const { output } = configOf([node({ format: 'commonjs' })], {
      'package.json': { type: 'module' },
    });
    expect(output).toMatchObject({ filename: '[name].cjs', libraryTarget: 'commonjs2' });
  });

  test("the user's externals replace the preset's", () => {
    const config = configOf([node(), ({ config }) => void config.externals(['pg'])]);
    expect(config.externals).toEqual(['pg']);
    expect(pluginNames(config)).not.toContain('externals');
    expect(pluginNames(configOf([node({ externals: false })]))).not.toContain('externals');
  });

  test('only development runs the app', () => {
    expect(pluginNames(configOf([node()], {}, 'development'))).toEqual(
      expect.arrayContaining(['start-server', 'hot']),
    );
    expect(pluginNames(configOf([node({ startServer: false })], {}, 'development'))).not.toContain(
      'start-server',
    );
    expect(pluginNames(configOf([node()]))).not.toContain('start-server');
  });

  test('source-map-support is installed when it is declared', () => {
    const banner = (type) =>
      configOf([node()], {
        'package.json': { type, dependencies: { 'source-map-support': '^0.5.0' } },
      }).plugins.find((plugin) => plugin.__pluginName === 'banner').__pluginArgs[0].banner;
    expect(banner('commonjs')).toMatch(/^require\('source-map-support'\)/);
    expect(banner('module')).toMatch(/^import 'source-map-support/);
  });

  test('a browserslist config counts only for what it says of Node', () => {
    const targets = (browserslist) =>
      neutrino(
        {
          options: { root: createProject({ 'package.json': { browserslist } }).root },
          use: [node()],
        },
        { mode: 'production' },
      ).babel().presets[0][1].targets;
    expect(targets(['ie 11'])).toEqual({ node: 'current' });
    expect(targets(['ie 11, node 18'])).toEqual(['node 18']);
  });

  test('any order gives the same output', () => {
    const { root } = createProject({ 'src/index.ts': '' });
    const options = { root };
    assertOrderIndependent([node(), typescript(), eslint()], { options, modes: ['development'] });
    assertOrderIndependent([node(), typescript(), jestPreset()], {
      options,
      modes: ['production'],
    });
  });
});
