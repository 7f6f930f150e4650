const fs = require('node:fs');
const path = require('node:path');
const { createProject, openPage, repository, stub } = require('../test-support');

// The first config of the page: the server's output holds the client's.
const [, config] = /```js\n(.*?)```/s.exec(
  fs.readFileSync(path.join(repository, 'docs/monorepos.md'), 'utf8'),
);

const project = createProject({
  'package.json': { name: 'app', devDependencies: { '@types/jest': '*', '@types/node': '*' } },
  '.neutrinorc.js': config,
  'webpack.config.js': stub('webpack'),
  'rspack.config.js': stub('rspack'),
  'jest.config.js': stub('jest'),
  'eslint.config.js': stub('eslint'),
  'src/greet.ts': 'export const greet = (name: string): string => `Hello, ${name}`;',
  'src/client/index.js': `
    import { greet } from '../greet';
    fetch('/greeting').then(async (response) => {
      document.body.textContent = (await response.text()) + '. ' + greet('client');
    });`,
  'src/server/index.js': `
    import { readFile } from 'node:fs';
    import { createServer } from 'node:http';
    import { greet } from '../greet';
    const server = createServer(({ url }, response) => {
      if (url === '/greeting') response.end(greet('server'));
      else readFile(__dirname + '/public' + url, (_, content) => response.end(content));
    }).listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`,
  'test/client/dom.test.js': "test('DOM', () => expect(typeof document).toBe('object'));",
  'test/server/dom.test.js': "test('no DOM', () => expect(typeof document).toBe('undefined'));",
});

const SERVER = 'build/index.js';
const CLIENT = 'build/public/index.html';

test.each(['webpack', 'rspack'])('%s builds a server that serves its client', async (tool) => {
  fs.rmSync(project.path('build'), { recursive: true, force: true });
  await project.ok(tool, ['--mode', 'production']);
  const server = project.start('node', [SERVER]);
  const [url] = await server.waitFor(/http:\S+(?=\s)/);
  const page = await openPage(`${url}/index.html`);
  await page.getByText('Hello, server. Hello, client').waitFor();
  expect(page.errors).toEqual([]);
  await server.stop();
});

test.each([
  ['webpack', 'server', ['--mode', 'production', '--config-name']],
  ['neutrino', 'server', ['build', '--target']],
  ['neutrino', 'client', ['build', '--target']],
])('%s cleans only the output of the %s when it builds that alone', async (tool, name, args) => {
  const stale = { server: 'build/stale.js', client: 'build/public/stale.js' };
  const other = name === 'server' ? CLIENT : SERVER;
  project.write({ [stale.server]: '', [stale.client]: '', [other]: 'untouched' });
  await project.ok(tool, [...args, name]);
  expect(Object.keys(stale).filter((key) => !project.exists(stale[key]))).toEqual([name]);
  expect(project.read(other)).toBe('untouched');
});

test("Jest runs each target's tests in its environment", async () => {
  const { stderr } = await project.ok('jest', ['-i']);
  expect(stderr).toMatch(/PASS client test.client.dom/);
  expect(stderr).toMatch(/PASS server test.server.dom/);
  expect(stderr).toMatch(/Tests: +2 passed/);
});

test("the server's files have no document, for ESLint and for TypeScript", async () => {
  for (const side of ['client', 'server']) {
    const code = 'export default document.title;';
    project.write({ [`src/${side}/plain.js`]: code, [`src/${side}/typed.ts`]: code });
  }
  const findings = JSON.parse((await project.run('eslint', ['src', '-f', 'json'])).stdout);
  expect(
    findings.flatMap(({ filePath, messages }) => messages.map(({ ruleId }) => [filePath, ruleId])),
  ).toEqual([[project.path('src/server/plain.js'), 'no-undef']]);

  await project.ok('neutrino', ['tsconfig', '--target', 'server']);
  const { stdout } = await project.run('tsc', ['-p', 'tsconfig.server.json']);
  expect(stdout.match(/^\S+(?=\(\d)/gm)).toEqual(['src/server/typed.ts']);
});
