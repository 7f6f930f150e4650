// Production builds, whole process.
const fs = require('node:fs');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { openPage, serve } = require('../../test-support/browser');
const { rendered } = require('./app');
const { goal, interleave, measure, ms, table } = require('./measure');
const { BUILDS } = require('./setups');
const { binOf, createApp, remove } = require('./workspace');

const gzippedJs = (dir) =>
  fs
    .readdirSync(dir, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .reduce((sum, file) => sum + gzipSync(fs.readFileSync(path.join(dir, file))).length, 0);

async function check(output, size, title) {
  const page = await openPage(await serve(output));
  await rendered(page, size);
  if (page.errors.length > 0) throw new Error(`${title}: ${page.errors.join('\n')}`);
  await page.close();
}

// A machine's speed drifts within a round, so our Rspack builds run close to their yardsticks.
const TURNS = ['handWarm', 'handCold', 'hand', 'cold', 'vite', 'warm'];
const inTurn = (names) => [...TURNS, ...names.filter((name) => !TURNS.includes(name))];

async function compare(size, names, rounds) {
  const dir = createApp(size);
  const output = path.join(dir, 'build');
  const cache = path.join(dir, 'node_modules/.cache');

  const results = await interleave(inTurn(names), rounds, async (name, isFirst) => {
    const { title, bin, args, warm } = BUILDS[name];
    const run = () => {
      remove(dir, 'build');
      return measure(dir, [binOf(dir, bin), ...args], { usage: true });
    };
    // Each warm setup keeps its cache aside while the others run.
    const kept = `${cache}-${name}`;
    remove(dir, 'node_modules/.cache');
    if (warm && isFirst) run();
    else if (warm) fs.renameSync(kept, cache);
    const result = run();
    if (warm) fs.renameSync(cache, kept);
    if (isFirst) await check(output, size, title);
    return { ...result, gzip: gzippedJs(output) };
  });

  const rows = names.map((name) => {
    const { time, cpu, memory, gzip } = results[name];
    return [
      BUILDS[name].title,
      ms(time),
      (time / results.vite.time).toFixed(2),
      ms(cpu),
      `${Math.round(memory)} MiB`,
      `${(gzip / 1000).toFixed(1)} kB`,
    ];
  });
  const head = ['Setup', 'Time', '× Vite', 'CPU time', 'Peak memory', 'Gzipped JS'];
  return { ...results, text: table(head, rows) };
}

const footprint = (size, { cold, vite, rsbuild }) => [
  goal(`Peak memory, ${size}, to Vite's`, cold.memory, vite.memory, 1),
  goal(`Gzipped JS, ${size}, to Rsbuild's`, cold.gzip, rsbuild.gzip, 1.1),
];

async function small(rounds) {
  const results = await compare(1000, Object.keys(BUILDS), rounds);
  const { cold, warm, vite, webpack, text } = results;
  const goals = [
    goal('Cold build, 1,000, to Vite', cold.time, vite.time, 0.95),
    goal('Warm build, 1,000, to Vite', warm.time, vite.time, 0.65),
    goal('Cold build on webpack, 1,000, to Vite', webpack.time, vite.time, 5),
    ...footprint('1,000', results),
  ];
  return { text, goals };
}

async function large(rounds) {
  const names = Object.keys(BUILDS).filter((name) => !name.startsWith('webpack'));
  const results = await compare(10_000, names, rounds);
  const { cold, warm, vite, hand, handCold, text } = results;
  const goals = [
    goal('Cold build, 10,000, to the hand-written config, no cache', cold.time, hand.time, 1.1),
    goal('The same, to that config writing its cache too', cold.time, handCold.time, 1.1),
    goal('Warm build, 10,000, to Vite', warm.time, vite.time, 0.65),
    ...footprint('10,000', results),
  ];
  return { text, goals };
}

module.exports = { large, small };
