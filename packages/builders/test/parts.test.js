const parts = require('@neutrino-kit/builders/parts');
const { createProject, freePort, openPage } = require('../../../test-support');

const { addHMRScripts, applyPluginAtTheEnd, applyRuleAtTheEnd, asks, lens, makeConfig, reader } =
  parts;

test('a config is composed first and gets its environment last', () => {
  const plugin = { apply() {} };
  const part = makeConfig({ module: { rules: [{ test: /a/ }] } })
    .ap(asks(({ mode }) => mode).map(parts.withMode.set))
    .ap(asks(({ mode }) => mode === 'development' && 'eval').map(parts.withDevTool.set))
    .map(parts.withEntry.set('./a.js'))
    .map(parts.withOutput.modify((output) => ({ ...output, clean: true })))
    .chain((config) => asks(({ port }) => parts.devServer.set({ port })(config)))
    .map(applyRuleAtTheEnd([{ test: /b/ }]))
    .map(applyPluginAtTheEnd(plugin));
  part.run({ mode: 'production' }).module.rules[0].test = /changed/;
  expect(part.run({ mode: 'development', port: 1 })).toEqual({
    mode: 'development',
    devtool: 'eval',
    entry: './a.js',
    output: { clean: true },
    devServer: { port: 1 },
    module: { rules: [{ test: /a/ }, { test: /b/ }] },
    plugins: [plugin],
  });
});

test('lenses are null-safe, and copy only their path', () => {
  const first = lens('module', 'rules', 0, 'test');
  expect([null, undefined, {}, { module: null }].map(first.get)).toEqual(Array(4).fill(undefined));
  expect(first.set(/a/)({ module: null })).toEqual({ module: { rules: [{ test: /a/ }] } });
  const config = { output: {} };
  expect(first.set(/a/)(config).output).toBe(config.output);
});

test('a long line of parts runs', () => {
  let part = reader.of(0);
  for (let count = 0; count < 30_000; count += 1) part = part.map((n) => n + 1);
  expect(part.run({})).toBe(30_000);
});

test.each([
  [() => asks(1), /asks\(\).*function/],
  [() => makeConfig([]), /config must be an object/],
  [() => reader.of(1).ap(() => {}), /ap\(\).*must be a part/],
  [() => reader.of(1).ap(reader.of(2)).run({}), /ap\(\): the part's value must be a function/],
  [
    () =>
      reader
        .of(1)
        .chain((n) => n)
        .run({}),
    /chain\(\).*must be a part/,
  ],
  [() => lens(), /path must be/],
  [
    () => lens('a', 'b').set(1)({ a: new Map() }),
    /lens\('a', 'b'\): "a" is a function, an instance/,
  ],
  [() => applyRuleAtTheEnd('css'), /applyRuleAtTheEnd/],
  [() => addHMRScripts(1, {}), /entry must be/],
])('%s is refused', (misuse, message) => {
  expect(misuse).toThrow(message);
});

test('addHMRScripts takes files, a description or a name, and adds the client once', () => {
  const config = {
    entry: { page: { import: './a.js', runtime: 'r' } },
    devServer: { port: 81, hot: 'only' },
  };
  const files = addHMRScripts('./a.js', config);
  expect(files).toEqual([
    expect.stringMatching(/^webpack-dev-server.*port=81/),
    'webpack/hot/only-dev-server.js',
    './a.js',
  ]);
  expect(addHMRScripts(files, config)).toEqual(files);
  expect(addHMRScripts('page', config)).toEqual({ import: files, runtime: 'r' });
});

test('under the dev server, that entry is updated in place and the other has no client', async () => {
  const port = await freePort();
  const source = (text) => `document.title = '${text}'; module.hot.accept();`;
  const project = createProject({
    'public/index.html': '<script src="/page.js"></script>',
    'page.js': source('one'),
    'server.js': 'console.log(1);',
    'webpack.config.js': `
      const { HotModuleReplacementPlugin } = require('webpack');
      const { addHMRScripts, makeConfig, withEntry } = require('@neutrino-kit/builders/parts');
      module.exports = makeConfig({
        mode: 'development',
        devServer: { host: '127.0.0.1', port: ${port}, hot: false, client: false },
        plugins: [new HotModuleReplacementPlugin()],
      })
        .map((config) => withEntry.set({ page: addHMRScripts('./page.js', config), server: './server.js' })(config))
        .run({});`,
  });
  const server = project.start('webpack', ['serve']);
  await server.waitFor(/compiled successfully/);
  const page = await openPage(`http://127.0.0.1:${port}/`);
  await page.evaluate('window.kept = true');
  project.write({ 'page.js': source('two') });
  await page.waitForFunction('document.title === "two"');
  expect(await page.evaluate('window.kept')).toBe(true);
  expect(await (await fetch(`http://127.0.0.1:${port}/server.js`)).text()).not.toContain(
    'webpack-dev-server/client',
  );
  await server.stop();
});
