const http = require('node:http');
const { freePort, openPage } = require('../../../test-support');
const { webProject } = require('./support');

/** Asks the test's own server for a path exactly as it is written. */
const ask = (port, path, headers) =>
  new Promise((resolve, reject) => {
    const request = http.get(
      { host: '127.0.0.1', port, path, headers, agent: false },
      (response) => {
        let body = '';
        response.on('data', (chunk) => (body += chunk));
        response.on('end', () => resolve({ status: response.statusCode, body }));
      },
    );
    request.on('error', reject);
  });

/** The first thing that the update socket says to a page of this origin. */
const firstMessage = (port, origin) =>
  new Promise((resolve, reject) => {
    const headers = {
      origin,
      connection: 'Upgrade',
      upgrade: 'websocket',
      'sec-websocket-version': '13',
      'sec-websocket-key': Buffer.alloc(16).toString('base64'),
    };
    const request = http.get({ host: '127.0.0.1', port, path: '/ws', headers, agent: false });
    request.on('upgrade', (_, socket, head) => {
      const done = (data) => (socket.destroy(), resolve(String(data)));
      if (head.length > 0) done(head);
      else socket.once('data', done);
    });
    request
      .on('response', ({ statusCode }) => resolve(`Invalid: ${statusCode}`))
      .on('error', reject);
  });

async function start(tool, mode, options) {
  const port = await freePort();
  const app = webProject(
    JSON.stringify({ ...options, devServer: { port } }),
    {
      'src/index.js': "document.title = 'running';",
      'src/unused.js': '// hunter2',
      '.env': 'SECRET=hunter2',
      'public/robots.txt': 'static',
      'rspack.config.js': "module.exports = require('@neutrino-kit/core')().rspack();",
    },
    `require('@neutrino-kit/rspack')(), ({ config }) => {
      config.devServer.onListening(({ server }) => console.log('bound to', server.address().address));
    }`,
  );
  const server = app.start(tool, ['serve', '--mode', mode]);
  const [, address] = await server.waitFor(/bound to (\S+)\n/);
  return { port, server, address };
}

test.each([
  ['webpack', 'development'],
  ['webpack', 'production'],
  ['rspack', 'development'],
])(
  '%s in %s stays on loopback, checks Host and Origin, and keeps other files private',
  async (tool, mode) => {
    const { port, server, address } = await start(tool, mode);
    expect(address).toBe('127.0.0.1');
    expect((await ask(port, '/robots.txt')).body).toBe('static');
    expect((await ask(port, '/', { host: 'other.example' })).status).toBe(403);
    expect(await firstMessage(port, 'http://other.example')).toMatch('Invalid');
    expect(await firstMessage(port, `http://127.0.0.1:${port}`)).not.toMatch('Invalid');
    for (const path of [
      '/.env',
      '/src/unused.js',
      '/../.env',
      '/%2e%2e/.env',
      '/assets/..%2f..%2f.env',
    ])
      expect((await ask(port, path, { accept: '*/*' })).body).not.toMatch('hunter2');
    expect(server.output()).not.toMatch(/<w>|deprecat/i);
    await server.stop();
  },
);

test.each([
  ['./', '/users/jane.doe'],
  ['/shop/', '/shop/items/3'],
])('with the public path %s, the scripts of the deep link %s load', async (publicPath, path) => {
  const { port, server } = await start('webpack', 'development', { publicPath });
  const page = await openPage(`http://127.0.0.1:${port}${path}`);
  expect(await page.title()).toBe('running');
  expect(page.errors).toEqual([]);
  expect((await ask(port, '/assets/absent.js', { accept: '*/*' })).status).toBe(404);
  await server.stop();
});
