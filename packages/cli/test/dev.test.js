const { createProject, serve } = require('../../../test-support');
const { configOf, projectWith, STACK_FRAME } = require('./support');

const textAt = async (url) => (await fetch(url)).text();

test.each([
  ['webpack', ''],
  ['Rspack', ", kit('rspack')()"],
])('%s takes a free port, restarts with the config and stops on Ctrl-C', async (title, more) => {
  const use = `kit('web')({ html: { title: require('./title') } })${more}`;
  const project = projectWith(use, { 'title.js': "module.exports = 'First';" });
  const taken = new URL(await serve(project.root)).port;
  const dev = project.start('neutrino', ['dev', '--port', taken]);
  const [, url] = await dev.waitFor(new RegExp(`Serving with ${title} at (\\S+)\\n`));
  expect(dev.output()).toContain(`Port ${taken} is in use`);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await textAt(url)).toContain('<title>First</title>');

  project.write({ 'src/index.js': "console.log('two');" });
  await dev.waitFor(/(Built in[^]*){2}/);
  expect(await textAt(`${url}assets/index.js`)).toContain('two');

  project.write({ '.neutrinorc.js': 'module.exports = {,};' });
  await dev.waitFor(/\.neutrinorc\.js changed: restarting[^]*Waiting for the config to change/);
  project.write({ 'title.js': "module.exports = 'Second';", '.neutrinorc.js': configOf(use) });
  const [, next] = await dev.waitFor(/Waiting[^]*Serving with \w+ at (\S+)\n/);
  expect(await textAt(next)).toContain('<title>Second</title>');

  const { status, output } = await dev.stop('SIGINT');
  expect(status).toBe(0);
  expect(output).not.toMatch(STACK_FRAME);
  await expect(fetch(next)).rejects.toThrow();
  expect(project.exists('build')).toBe(false);
});

test('it serves a web target and runs a Node one, which ends with it', async () => {
  const project = createProject({
    '.neutrinorc.js': `
      const [node, rspack, web] = ['node', 'rspack', 'web'].map((name) => require('@neutrino-kit/' + name));
      module.exports = [
        { name: 'client', options: { mains: { index: 'client' } }, use: [web(), rspack()] },
        { name: 'server', options: { mains: { index: 'server' } }, use: [node(), rspack()] },
      ];`,
    'src/client.js': "console.log('client');",
    'src/server.js': `
      const server = require('node:http').createServer((_, response) => response.end('api'));
      server.listen(0, '127.0.0.1', () => console.log(\`api at \${server.address().port}.\`));`,
  });
  const dev = project.start('neutrino', ['dev', '--port', '0']);
  const [, url] = await dev.waitFor(/\[client\] Serving with Rspack at (\S+)\n/);
  const api = `http://127.0.0.1:${(await dev.waitFor(/api at (\d+)\./))[1]}`;
  expect(await textAt(`${url}assets/index.js`)).toContain('client');
  expect(await textAt(api)).toBe('api');
  expect((await dev.stop('SIGINT')).status).toBe(0);
  await expect(fetch(api)).rejects.toThrow();
});
