// The command line that the install checks and the matrix share.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { root } = require('../packages');
const { App } = require('./app');
const { MANAGERS } = require('./managers');
const { run } = require('./run');
const sources = require('./sources');

const secondsSince = (time) => `${Math.round((Date.now() - time) / 1000)} s`;

function once(make) {
  let made;
  return () => (made ??= make());
}

/**
 * Runs the cases that the command line names, or all. Each gets the kit's sources, made on first
 * use, and `createApp(manager, registryUrl, folder)`.
 */
async function runSuite(cases, { serial = false } = {}) {
  const jobs = os.availableParallelism();
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { jobs: { type: 'string', default: `${jobs}` }, keep: { type: 'string' } },
  });
  const queue = positionals.length > 0 ? positionals : Object.keys(cases);
  if (queue.some((name) => !Object.hasOwn(cases, name)) || !(Number(values.jobs) >= 1)) {
    console.error(`Arguments: [--jobs N] [--keep FOLDER] [${Object.keys(cases).join('] [')}]`);
    process.exit(2);
  }

  const began = Date.now();
  const parent = path.resolve(values.keep ?? os.tmpdir());
  fs.mkdirSync(parent, { recursive: true });
  const work = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'installs-')));
  if (values.keep) console.log(`The apps stay in ${work}`);
  else process.on('exit', () => fs.rmSync(work, { recursive: true, force: true }));
  await run(process.execPath, ['scripts/build.js'], { cwd: root });

  let registry;
  const kit = {
    work,
    gitUrl: once(() => sources.gitUrl(work)),
    tarball: once(() => sources.tarball(work)),
    registry: once(async () => (registry = await sources.registry(work)).url),
  };
  const counts = { passed: 0, failed: 0 };

  async function runCase(name) {
    async function step(title, action) {
      const time = Date.now();
      const result = await action();
      console.log(`ok    ${name}: ${title} (${secondsSince(time)})`);
      return result;
    }
    const createApp = async (manager, url, folder = name) =>
      new App(path.join(work, folder), await MANAGERS[manager](url), step);
    try {
      await cases[name]({ ...kit, createApp, step });
      counts.passed += 1;
    } catch (error) {
      console.error(`FAIL  ${name}: ${error.message}`);
      counts.failed += 1;
    }
  }

  await Promise.all(
    Array.from({ length: serial ? 1 : Number(values.jobs) }, async () => {
      while (queue.length > 0) await runCase(queue.shift());
    }),
  );
  await registry?.stop();
  console.log(`Took ${secondsSince(began)}\n${counts.passed} passed, ${counts.failed} failed`);
  process.exit(counts.failed > 0 ? 1 : 0);
}

module.exports = { runSuite };
