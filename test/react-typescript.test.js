const { copyExample, freePort, openPage, serve, stub } = require('../test-support');

const styleOf = (page, selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);

describe('examples/react-typescript', () => {
  test('webpack builds it, and Chromium runs both pages with no error', async () => {
    const app = copyExample('react-typescript');
    const { output } = await app.ok('webpack', ['--mode', 'production']);
    expect(output).not.toMatch(/deprecat|Compiling with Babel/i);
    const files = app.list('build');
    for (const file of files.filter((name) => name.startsWith('assets/')))
      expect(file).toMatch(/\.[0-9a-f]{8}\./);
    for (const file of files.filter((name) => /\.(js|css)$/.test(name)))
      expect(app.read(`build/${file}`)).not.toMatch(/\n {2}\w/);

    const page = await openPage(await serve(app.path('build')));
    await page.waitForSelector('h1');
    expect(await page.title()).toBe('Moon Watch');
    expect(await styleOf(page, 'nav', 'display')).toBe('flex');
    expect(await page.$eval('img', (img) => img.decode().then(() => img.naturalWidth))).toBe(32);
    expect(
      await page.evaluate(async () => (await document.fonts.load('600 1em Fraunces')).length),
    ).toBe(1);

    const lazy = [];
    page.on('request', (request) => lazy.push(request.url().split('.').pop()));
    await page.click('text=Four weeks');
    await page.waitForSelector('ol li');
    expect(lazy.sort()).toEqual(['css', 'js']);
    expect(await styleOf(page, 'ol', 'display')).toBe('grid');

    await page.click('text=About');
    await page.waitForSelector('text=How it is reckoned');
    expect(await page.title()).toBe('About Moon Watch');
    expect(page.errors).toEqual([]);
  });

  test('under the dev server, editing a component or its styles keeps its state', async () => {
    const app = copyExample('react-typescript');
    const port = await freePort();
    const server = app.start('webpack', ['serve', '--mode', 'development', '--port', `${port}`]);
    await server.waitFor(/Loopback|compiled/);
    const page = await openPage(`http://127.0.0.1:${port}/a/deep/link`);
    await page.click('text=Day after');
    const day = await page.textContent('time');

    const edit = (file, from, to) => app.write({ [file]: app.read(file).replace(from, to) });
    edit('src/components/App.tsx', 'Day before', 'Yesterday');
    await page.waitForSelector('text=Yesterday');
    edit('src/components/App.module.css', 'var(--muted)', 'rgb(1, 2, 3)');
    await page.waitForFunction(
      () => getComputedStyle(document.querySelector('time')).color === 'rgb(1, 2, 3)',
    );
    expect(await page.textContent('time')).toBe(day);
    expect(page.errors).toEqual([]);
    expect(server.output()).not.toMatch(/<w>|deprecat|warning/i);
    await server.stop();
  });

  const eslintrc = { env: { ESLINT_USE_FLAT_CONFIG: 'false' } };
  const hookInCondition = ['const phase =', 'if (today) useState(0);\n  const phase ='];
  test.each([
    ['jest', [], {}, ['addDays(date, 1)', 'addDays(date, 2)'], /steps through the phases/],
    ['tsc', [], {}, ['size={200}', 'size="200"'], /App\.tsx.*TS2322/],
    ['eslint', ['src', 'test'], {}, hookInCondition, /rules-of-hooks/],
    ['eslint', ['src', 'test'], eslintrc, hookInCondition, /rules-of-hooks/],
  ])(
    '%s %j %j passes, and catches a planted fault',
    async (tool, args, options, fault, finding) => {
      const app = copyExample('react-typescript').write({ '.eslintrc.js': stub('eslintrc') });
      await app.ok('rewrite-tsconfig');
      await app.ok(tool, args, options);

      const file = 'src/components/App.tsx';
      app.write({ [file]: app.read(file).replace(...fault) });
      const { status, output } = await app.run(tool, args, options);
      expect(output).toMatch(finding);
      expect(status).not.toBe(0);
    },
  );
});
