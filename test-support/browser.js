const fs = require('node:fs');
const http = require('node:http');
const net = require('node:net');
const path = require('node:path');
const { findChromium } = require('../scripts/chromium');

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const servers = [];
let browser;

const listen = (server) =>
  new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server.address().port)));

/** Serves a folder on loopback, and returns its URL without a closing slash. */
async function serve(dir) {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = path.join(dir, decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
    fs.readFile(file, (error, content) => {
      const missing = pathname === '/favicon.ico' ? 204 : 404;
      const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
      response.writeHead(error ? missing : 200, { 'content-type': type }).end(content);
    });
  });
  servers.push(server);
  return `http://127.0.0.1:${await listen(server)}`;
}

async function freePort() {
  const server = net.createServer();
  const port = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Opens a URL in Chromium: a Playwright page, whose `errors` lists console and page errors. */
async function openPage(url) {
  browser ??= require('playwright-core').chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  const page = await (await browser).newPage();
  page.setDefaultTimeout(60_000);
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(error.message));
  page.on('console', (message) => {
    // Chromium asks for a favicon whether or not the page names one.
    if (message.type() !== 'error' || message.location().url.endsWith('/favicon.ico')) return;
    page.errors.push(message.text());
  });
  await page.goto(url);
  return page;
}

async function closeBrowser() {
  await (await browser)?.close();
  browser = undefined;
  for (const server of servers.splice(0)) server.close().closeAllConnections();
}

module.exports = { closeBrowser, freePort, openPage, serve };
