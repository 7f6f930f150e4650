const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { satisfies, subset } = require('semver');
const { createProject, repository } = require('../../../test-support');
const { planMigration } = require('../dist/migrate');
const { FLOORS, RENAMED, VERSIONS } = require('../dist/migrate/packages');

const fixture = (name) => require(`../../../test/fixtures/neutrino9/${name}`);
const OLD = { devDependencies: { neutrino: '^9.5.0' } };

const contents = (project) =>
  Object.fromEntries(
    project.list('.').map((name) => [name, fs.readFileSync(project.path(name), 'latin1')]),
  );

/** Migrates in this process. A second run must find nothing to change. */
function migrate(files) {
  const project = createProject({ 'package.json': OLD, ...files });
  const plan = planMigration(project.path('.neutrinorc.js'));
  plan.commit();
  expect(planMigration(project.path('.neutrinorc.js')).changes).toEqual([]);
  return {
    project,
    todo: plan.todo.join('\n'),
    manifest: () => JSON.parse(project.read('package.json')),
  };
}

/** Migrates some lines of a config that has the presets and the API object in scope. */
function migrateLines(lines, files) {
  const head = (react, copy) =>
    `const react = require('${react}');\nconst copy = require('${copy}');\nmodule.exports = (neutrino) => {\n`;
  const result = migrate({
    '.neutrinorc.js': `${head('@neutrinojs/react', '@neutrinojs/copy')}${lines}\n};\n`,
    ...files,
  });
  const text = result.project
    .read('.neutrinorc.js')
    .replace(head('@neutrino-kit/react', '@neutrino-kit/base/copy'), '');
  return { ...result, lines: text.replace(/\n?};\n$/, '') };
}

describe('the tables', () => {
  test('the manual shows them; if not, run scripts/migration-tables.js', () => {
    const { file, render } = require('../../../scripts/migration-tables');
    expect(fs.readFileSync(file, 'utf8')).toBe(render());
    expect(render()).toContain('| devServer | `contentBase` | Write `static`. |');
  });

  test('each new name loads', () => {
    for (const name of RENAMED.values()) expect(require.resolve(name)).toContain('dist');
  });

  test("each range is one that the presets accept, and that the repository's copy meets", () => {
    const read = (...parts) =>
      JSON.parse(fs.readFileSync(path.join(repository, ...parts, 'package.json')));
    const peers = fs
      .readdirSync(path.join(repository, 'packages'))
      .flatMap((name) => Object.entries(read('packages', name).peerDependencies ?? {}));
    for (const [name, accepted] of peers.filter(([peer]) => peer in VERSIONS)) {
      expect([name, subset(VERSIONS[name], accepted)]).toEqual([name, true]);
      expect([name, !FLOORS[name] || satisfies(FLOORS[name], accepted)]).toEqual([name, true]);
    }
    const { dependencies, devDependencies } = read();
    for (const name of Object.keys({ ...dependencies, ...devDependencies }).filter(
      (key) => key in VERSIONS,
    ))
      expect([name, satisfies(read('node_modules', name).version, VERSIONS[name])]).toEqual([
        name,
        true,
      ]);
  });
});

describe('the config', () => {
  test('only imports are renamed: comments, other strings and layout stay', () => {
    const config = (web, core) => `// Once require('@neutrinojs/web').
import   web from "${web}" /* why */
const { ConfigurationError } = await import(\`neutrino-helpers\`), api = require.resolve('${core}')
export default { use: [web({ html: { title: 'neutrino' } })] }`;
    const { project } = migrate({
      '.neutrinorc.js': config('@neutrinojs/web', 'neutrino/Neutrino'),
    });
    expect(project.read('.neutrinorc.js')).toBe(
      config('@neutrino-kit/web', '@neutrino-kit/core/Neutrino'),
    );
  });

  test.each([
    [
      "react({ devServer: { contentBase: dir('a'), port: 1 } })",
      "react({ devServer: { static: dir('a'), port: 1 } })",
    ],
    ['react({ devServer: { port: 1, inline: true } })', 'react({ devServer: { port: 1 } })'],
    ['react({ devServer: { inline: true } })', 'react({ devServer: {} })'],
    [
      'react({ devServer: { ...shared, overlay: false, progress } })',
      'react({ devServer: { ...shared, client: { overlay: false, progress: progress } } })',
    ],
    [
      "const devServer = { https: true };\nreact({ devServer, devtool: 'sourcemap' })",
      "const devServer = { server: 'https' };\nreact({ devServer, devtool: 'source-map' })",
    ],
    [
      'react({ devServer: {\n  // first\n  port: 1, // second\n  lazy: true /* third */\n} })',
      'react({ devServer: {\n  // first\n  port: 1 // second\n  /* third */\n} })',
    ],
    [
      String.raw`react({ devServer: { proxy: { "/it's\\\n": 'http://a/"' } } })`,
      String.raw`react({ devServer: { proxy: [{ context: ['/it\'s\\\n'], target: 'http://a/"' }] } })`,
    ],
    [
      'neutrino.config.devServer.contentBase(dir).port(1);',
      'neutrino.config.devServer.static(dir).port(1);',
    ],
    [
      'neutrino.config.devServer.port(1).inline(true).hot(true);',
      'neutrino.config.devServer.port(1).hot(true);',
    ],
    [
      "neutrino.config.devServer.set('stats', 'none');",
      "neutrino.config.devServer.merge({ devMiddleware: { stats: 'none' } });",
    ],
    ["a();\nneutrino.config.node.set('Buffer', false);\nb();", 'a();\nb();'],
    [
      "const { config } = neutrino;\nconfig.output.jsonpFunction('a').end().devtool('#eval');",
      "const { config } = neutrino;\nconfig.output.chunkLoadingGlobal('a').end().devtool('eval');",
    ],
    [
      'neutrino.config.merge({ optimization: { namedModules: true } });',
      "neutrino.config.merge({ optimization: { moduleIds: 'named' } });",
    ],
    [
      "neutrino.config.module.rule('a').test(/a/).use('a').loader('url-loader').options({ limit: 9, name: '[name].[ext]' });",
      "neutrino.config.module.rule('a').test(/a/).type('asset').parser({ dataUrlCondition: { maxSize: 9 } }).generator({ filename: '[name][ext]' });",
    ],
    [
      "neutrino.config.module.rule('a').use('a').loader('css-loader').options({ modules: true });",
      "neutrino.config.module.rule('a').use('a').loader('css-loader').options({ modules: { namedExport: false, exportLocalsConvention: 'as-is' } });",
    ],
    [
      "react({ babel: { plugins: ['react-hot-loader/babel', 'lodash', '@babel/proposal-optional-chaining'] } })",
      "react({ babel: { plugins: ['lodash'] } })",
    ],
    ["a();\nneutrino.config.resolve.alias.set('react-dom', '@hot-loader/react-dom');", 'a();'],
  ])('%s', (before, after) => {
    const { lines, todo } = migrateLines(before);
    expect(lines).toBe(after);
    expect(todo).not.toContain('.neutrinorc.js');
  });

  test.each([
    ['react({ devServer: { https: secure } })', 'https is outdated'],
    ["react({ devServer: { proxy: { '/api': target } } })", 'proxy as an object'],
    ["react({ devServer: { proxy: { /* keep me */ '/api': 'a' } } })", 'proxy as an object'],
    ['react({ devServer: { before(app) {} } })', 'setupMiddlewares'],
    ["react({ devServer: { key: 'a' } })", 'server.options'],
    [
      "react({ style: { loaders: [{ loader: 'postcss-loader', options: { plugins: () => [] } }] } })",
      'postcssOptions',
    ],
    ["neutrino.config.node.set('fs', 'empty');", "resolve.fallback.set('fs', false)"],
    ["neutrino.config.plugin('a').use(webpack.NamedModulesPlugin);", "moduleIds('named')"],
    ["neutrino.use('@neutrinojs/web');", "require('@neutrino-kit/web')(options)"],
    ["require('@neutrinojs/fork');", 'has no successor'],
  ])('left to do: %s', (lines, advice) => {
    const result = migrateLines(lines);
    expect(result.lines).toBe(lines);
    expect(result.todo).toContain(advice);
  });

  test("other objects' keys, and values that only a run would tell, stay", () => {
    const lines =
      "react({ devServer: { proxy: { ...more, '/api': 'a' } } });\nother({ devServer: { inline: true } });\nother.devServer.inline(true);\nneutrino.config.module.rule('a').use('b').options({ https: true });";
    expect(migrateLines(lines).lines).toBe(lines);
  });
});

describe('package.json', () => {
  const config =
    "module.exports = { use: [require('@neutrinojs/airbnb')(), require('@neutrinojs/react')()] };";

  test('scripts', () => {
    const scripts = {
      'webpack-dev-server --inline --https --content-base "my files" --env.port=80':
        'webpack serve --server-type https --static "my files" --env port=80',
      'cross-env A=1 webpack-dev-server --open && echo webpack-dev-server':
        'cross-env A=1 webpack serve --open && echo webpack-dev-server',
      'cross-env NODE_OPTIONS=--openssl-legacy-provider webpack -p': 'webpack --mode production',
      'export NODE_OPTIONS=--openssl-legacy-provider && webpack': 'webpack',
      'concurrently "webpack-dev-server --hot-only" "eslint --ext js src"':
        'concurrently "webpack serve --hot only" "eslint src"',
      "eslint --ext=.js  --format 'codeframe' 'src/a b' | grep -f codeframe":
        "eslint 'src/a b' | grep -f codeframe",
      'npx eslint -f json -c other.js src; mkdir -p out': null,
      'echo "eslint --ext js" $(date) \\; it\'s': null,
      'jest --testPathPattern=unit': 'jest --testPathPatterns=unit',
      'eslint --ignore-path .gitignore .': null,
    };
    const named = (pick) =>
      Object.fromEntries(Object.entries(scripts).map((pair, index) => [`s${index}`, pick(pair)]));
    const { manifest, todo } = migrate({
      '.neutrinorc.js': config,
      'package.json': {
        ...OLD,
        scripts: named(([before]) => before),
        'lint-staged': { '*.js': ['eslint --ext js --fix'] },
      },
    });
    expect(manifest().scripts).toEqual(named(([before, after]) => after ?? before));
    expect(manifest()['lint-staged']).toEqual({ '*.js': ['eslint --fix'] });
    expect(todo).toContain('In scripts.s9, eslint no longer has --ignore-path');
  });

  test('dependencies stay in their section, and only what is too old or unused changes', () => {
    const { manifest, todo } = migrate({
      '.neutrinorc.js': `require('deepmerge'); require('left-pad'); require('node:fs'); ${config}`,
      'src/index.js': "import text from 'raw-loader!./a.txt'; require('./a.png').default;",
      'node_modules/old-loader/package.json': { peerDependencies: { webpack: '^3 || ^4' } },
      'package.json': {
        dependencies: {
          neutrino: '9',
          '@neutrinojs/react': '9',
          typescript: '^5.4.0',
          webpack: '4',
        },
        devDependencies: {
          'raw-loader': '4',
          'url-loader': '4',
          'old-loader': '1',
          'eslint-plugin-odd': '1',
          'eslint-config-airbnb': '18',
          eslint: '^10.0.0',
          jest: 'catalog:',
        },
      },
    });
    const { dependencies, devDependencies } = manifest();
    expect(Object.keys(dependencies).sort()).toEqual([
      ...['cli', 'core', 'react'].map((name) => `@neutrino-kit/${name}`),
      'typescript',
      'webpack',
    ]);
    expect(dependencies).toMatchObject({ typescript: '^5.4.0', webpack: VERSIONS.webpack });
    expect(devDependencies).toMatchObject({
      'raw-loader': '4',
      eslint: '^10.0.0',
      jest: 'catalog:',
      deepmerge: VERSIONS.deepmerge,
    });
    expect(Object.keys(devDependencies)).not.toContain('url-loader');
    expect(Object.keys(devDependencies)).not.toContain('eslint-config-airbnb');
    for (const text of [
      'left-pad',
      'old-loader accepts only webpack ^3 || ^4',
      'eslint-plugin-odd',
      '"catalog:"',
      'src/index.js: require()',
    ])
      expect(todo).toContain(text);
  });

  test('its layout stays, also where a section is new', () => {
    const { project } = migrate({
      '.neutrinorc.js': "require('@neutrinojs/jest');",
      'package.json': '{\n\t"files": ["a", "b"],\n\t"author": "Zo\\u00eb"\n}',
    });
    expect(project.read('package.json')).toMatch(
      /^{\n\t"files": \["a", "b"\],\n\t"author": "Zo\\u00eb",\n\t"devDependencies": {\n\t\t"@neutrino-kit\/jest": "\^[\d.]+",\n\t\t"jest": "[^"]+"\n\t}\n}$/,
    );
  });
});

describe('other files', () => {
  test('react-hot-loader stays while a file still needs it', () => {
    const setup = "import { setConfig } from 'react-hot-loader';\nsetConfig({});\n";
    const { project, manifest, todo } = migrateLines('', {
      'package.json': { dependencies: { 'react-hot-loader': '4' } },
      'src/a.jsx':
        "// The app\nimport { hot as h } from 'react-hot-loader';\nexport default h(module)(connect(a)(() => <a />));\n",
      'src/setup.js': setup,
      'src/odd.js': "import 'react-hot-loader'; <<<",
    });
    expect(project.read('src/a.jsx')).toBe('// The app\nexport default connect(a)(() => <a />);\n');
    expect(project.read('src/setup.js')).toBe(setup);
    expect(manifest().dependencies).toEqual({ 'react-hot-loader': '4' });
    expect(todo).toMatch(
      /src\/odd\.js: .*cannot be parsed[^]*src\/setup\.js: Remove react-hot-loader/,
    );
  });

  test('an ESLint stub with settings of its own is kept, and so is a flat config', () => {
    const stub =
      "const config = require('neutrino')().eslintrc();\nconfig.rules.semi = 'off';\nmodule.exports = config;\n";
    const files = { '.neutrinorc.js': "require('@neutrinojs/eslint');", '.eslintrc.js': stub };
    const { project, todo } = migrate(files);
    expect(project.read('.eslintrc.js')).toContain("config.rules.semi = 'off'");
    expect(project.read('eslint.config.js')).toBe(
      "module.exports = require('@neutrino-kit/core')().eslint();\n",
    );
    expect(todo).toContain('.eslintrc.js: ESLint no longer reads this file');

    const other = migrate({
      ...files,
      ...fixture('parts').ESLINT,
      'eslint.config.js': '// mine',
    }).project;
    expect([other.read('eslint.config.js'), other.exists('.eslintrc.js')]).toEqual([
      '// mine',
      true,
    ]);
  });

  test('a source file that only has the word in it is no config', () => {
    const text = "import 'three';\nexport default { name: 'neutrino', loader: 'raw-loader' };\n";
    expect(migrateLines('', { 'src/particle.js': text }).todo).not.toMatch(/three|particle/);
  });

  test('built files and other packages are left alone', () => {
    const files = Object.fromEntries(
      ['build/a.js', 'lib/a.js', 'node_modules/a/a.js', 'inner/.neutrinorc.js'].map((name) => [
        name,
        "require('neutrino');",
      ]),
    );
    const { project, todo } = migrateLines('', {
      ...files,
      '.gitignore': '/lib/\n',
      'inner/package.json': {},
    });
    for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(text);
    expect(todo).toContain('inner/.neutrinorc.js: This is the config of another package');
  });

  test.each(['node-service', 'typed-library', 'vue'])('the example %s needs nothing', (name) => {
    const { changes, todo } = planMigration(
      path.join(repository, 'examples', name, '.neutrinorc.js'),
    );
    expect([changes, todo]).toEqual([[], []]);
  });
});

describe('files as people save them', () => {
  const texts = (files) =>
    Object.entries(files).map(([name, content]) => [
      name,
      typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`,
    ]);
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  let clean;
  const files = { ...fixture('react16') };
  files['.neutrinorc.js'] = files['.neutrinorc.js'].replace('Bakery', 'Pâtisserie 🥐');
  beforeAll(() => void (clean = migrate(files).project));

  test.each([
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    [
      'tabs',
      (text) => Buffer.from(text.replace(/^( {2})+/gm, (spaces) => '\t'.repeat(spaces.length / 2))),
    ],
    ['UTF-16', utf16],
    ['big-endian UTF-16', (text) => utf16(text).swap16()],
  ])('%s', (_, save) => {
    const { project } = migrate(
      Object.fromEntries(texts(files).map(([name, text]) => [name, save(text)])),
    );
    const expected = clean
      .list('.')
      .map((name) => [name, save(clean.read(name)).toString('latin1')]);
    expect(contents(project)).toEqual(Object.fromEntries(expected));
  });
});

describe('the command', () => {
  test('--dry-run writes nothing, and its diff is what a run does', async () => {
    const [dry, real] = [1, 2].map(() =>
      createProject(fixture('react16'), { name: 'shop [é] (1)+' }),
    );
    const before = contents(dry);
    const { stdout } = await dry.ok('neutrino', ['migrate', '--dry-run']);
    expect(contents(dry)).toEqual(before);
    execFileSync('git', ['apply'], { cwd: dry.root, input: stdout });

    const { output } = await real.ok('neutrino', ['migrate'], { cwd: 'src' });
    expect(output).toMatch(
      /Removed \.eslintrc\.js[^]*Created eslint\.config\.js[^]*Left to do:\n- .*npm install/,
    );
    expect(contents(real)).toEqual(contents(dry));
    expect((await real.ok('neutrino', ['migrate'])).output).toBe('Nothing to change.\n');
  });

  test.each([
    [
      '.neutrinorc.js',
      "require('neutrino');\nmodule.exports = {{",
      /\.neutrinorc\.js:2: Unexpected token/,
    ],
    ['jest.config.js', "require('neutrino');\n\n)", /jest\.config\.js:3: /],
    ['package.json', '{\n  "a": 1,\n}', /package\.json:\d: invalid JSON/],
    [
      '.neutrinorc.js',
      Buffer.from("require('neutrino'); // caf\xe9", 'latin1'),
      /:1: .*not valid UTF-8/,
    ],
  ])('a broken %s changes nothing', (name, content, message) => {
    const project = createProject({ ...fixture('react16'), [name]: content });
    const before = contents(project);
    expect(() => planMigration(project.path('.neutrinorc.js')).commit()).toThrow(message);
    expect(contents(project)).toEqual(before);
  });

  /** Runs the command, and does `act` in place of replacing the third file. */
  async function interrupted(act) {
    const project = createProject(fixture('react16'));
    const before = contents(project);
    project.write({
      '../interrupt.js': `const fs = require('node:fs');
        const { renameSync } = fs;
        let count = 0;
        fs.renameSync = (...args) => { if (++count === 3) { ${act} } renameSync(...args); };`,
    });
    const bin = require.resolve('../dist/bin');
    const result = await project.run('node', [
      '--require',
      project.path('../interrupt.js'),
      bin,
      'migrate',
    ]);
    return { project, before, result, after: contents(migrate(fixture('react16')).project) };
  }

  test('a write that fails undoes the others', async () => {
    const { project, before, result } = await interrupted("throw new Error('disk full');");
    expect([result.status, result.stderr]).toEqual([
      1,
      expect.stringMatching(/No file was changed.*disk full/),
    ]);
    expect(contents(project)).toEqual(before);
  });

  test('Ctrl-C waits until all is written', async () => {
    const { project, after } = await interrupted("process.kill(process.pid, 'SIGINT');");
    expect(contents(project)).toEqual(after);
  });

  test('a killed run leaves whole files, and the next one finishes', async () => {
    const { project, before, after, result } = await interrupted(
      "process.kill(process.pid, 'SIGKILL');",
    );
    expect(result.signal).toBe('SIGKILL');
    const kept = () => Object.entries(contents(project)).filter(([name]) => !name.endsWith('.tmp'));
    for (const [name, text] of kept()) expect([before[name], after[name]]).toContain(text);
    planMigration(project.path('.neutrinorc.js')).commit();
    expect(Object.fromEntries(kept())).toEqual(after);
  });
});
