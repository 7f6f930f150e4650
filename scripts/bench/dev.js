// Dev servers, as a browser sees them.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { freePort, openPage } = require('../../test-support/browser');
const { component, rendered, writeFiles } = require('./app');
const { env, goal, interleave, median, ms, table } = require('./measure');
const { SERVERS } = require('./setups');
const { binOf, createApp, remove } = require('./workspace');

const SIZE = 1000;
const EDITS = 5;
const HOST = '127.0.0.1';

const accepts = (port) =>
  new Promise((resolve) => {
    const socket = net.connect(port, HOST, () => resolve(Boolean(socket.destroy())));
    socket.on('error', () => resolve(false));
  });

// The page notes the moment itself, so that polling adds nothing.
async function timeEdit(page, file, label) {
  await page.evaluate((text) => {
    const heading = () => document.querySelector('#card-1 h2')?.textContent;
    window.updated = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (heading() !== text) return;
        resolve(Date.now());
        observer.disconnect();
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
      setTimeout(resolve, 60_000);
    });
  }, label);
  const start = Date.now();
  fs.writeFileSync(file, component(1, label));
  // A reload would lose the promise, so only a hot update counts.
  const end = await page.evaluate(() => window.updated);
  if (!end) throw new Error('The edit did not reach the page as a hot update.');
  return end - start;
}

async function session(dir, { title, bin, args }) {
  const port = await freePort();
  const page = await openPage('about:blank');
  const begun = performance.now();
  const server = spawn(
    process.execPath,
    [binOf(dir, bin), ...args, '--host', HOST, '--port', String(port)],
    { cwd: dir, env, stdio: ['pipe', 'ignore', 'inherit'] },
  );
  const exited = once(server, 'exit');
  try {
    // A server may listen for a moment only to learn that the port is free.
    const opens = () =>
      page.goto(`http://${HOST}:${port}/`, { waitUntil: 'commit' }).then(Boolean, () => false);
    while (!((await accepts(port)) && (await opens()))) {
      if (server.exitCode !== null) throw new Error(`${title} ended before it served.`);
      await sleep(10);
    }
    await rendered(page, SIZE);
    const start = performance.now() - begun;
    const times = [];
    // The server finishes writing its cache, as it would before a person's first edit.
    await sleep(1000);
    for (let count = 0; count < EDITS; count += 1) {
      times.push(await timeEdit(page, path.join(dir, 'src/cards/Card1.tsx'), `Edit ${count}`));
      await sleep(300);
    }
    return { start, edit: median(times) };
  } finally {
    await page.close();
    server.kill();
    await exited;
    writeFiles(dir, { 'src/cards/Card1.tsx': component(1) });
  }
}

async function dev(rounds) {
  const dir = createApp(SIZE);
  const results = await interleave(Object.keys(SERVERS), rounds, async (name) => {
    remove(dir, 'node_modules/.cache');
    if (SERVERS[name].warm) await session(dir, SERVERS[name]);
    return session(dir, SERVERS[name]);
  });
  const { cold, rsbuild } = results;
  return {
    text: table(
      ['Setup', 'Start to rendered page', 'Edit to updated page'],
      Object.entries(results).map(([name, { start, edit }]) => [
        SERVERS[name].title,
        ms(start),
        ms(edit),
      ]),
    ),
    goals: [
      goal('Dev start, cold, to Rsbuild', cold.start, rsbuild.start, 1),
      goal('Dev edit, to Rsbuild', cold.edit, rsbuild.edit, 1),
    ],
  };
}

module.exports = { dev };
