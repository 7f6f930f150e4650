// Ten times the keys may cost at most fifteen times the time, in every builder.
// Usage: node scripts/bench/builders.js
const { Configurator, DSLConfig, setup } = require('@neutrino-kit/builders');
const { applyRuleAtTheEnd, asks, makeConfig } = require('@neutrino-kit/builders/parts');

// V8 lays out an object of under 1,020 keys differently, so both sizes are above that.
const [SMALL, LARGE] = [1100, 11000];
const LIMIT = 15;
const ROUNDS = 7;

class Plugin {}

const CASES = {
  'setup: a path for each key': (keys) =>
    keys.reduce((s, key) => s.set(`resolve.alias.${key}`, key), setup()).setup(),
  'setup: extend one object': (keys) =>
    keys.reduce((s, key) => s.set('resolve', { alias: { [key]: key } }), setup()).setup(),
  'setup: append to one array': (keys) =>
    keys.reduce((s, key) => s.set('list', [key]), setup()).setup(),
  'DSLConfig: declare and set values': (keys) =>
    keys
      .reduce((shape, key) => shape.value(key), new DSLConfig())
      .configure((dsl) => keys.forEach((key) => dsl[key](key))),
  'DSLConfig: nested mapping': (keys) =>
    new DSLConfig()
      .mapping('page', new DSLConfig().list('tag'))
      .configure((dsl) => keys.forEach((key) => dsl.page(key, (page) => page.tag(key)))),
  'Configurator: merge': (keys) =>
    keys
      .reduce((c, key) => c.merge({ resolve: { alias: { [key]: key } } }), new Configurator())
      .resolve(),
  'Configurator: loaders and plugins': (keys) =>
    keys
      .reduce(
        (c, key) =>
          c.loader(key, { loader: 'a-loader', query: { key } }).plugin(key, Plugin, [key]),
        new Configurator(),
      )
      .resolve(),
  'Configurator: static merge': (keys) => {
    const object = Object.fromEntries(keys.map((key) => [key, { list: [key] }]));
    return Configurator.merge(object, object, Configurator.helpers.concatMerge);
  },
  'parts: one step for each key': (keys) =>
    keys
      .reduce(
        (part, name) => part.ap(asks(() => (config) => ({ ...config, name }))),
        makeConfig({}),
      )
      .run({}),
  'parts: append rules': (keys) =>
    makeConfig({})
      .map(applyRuleAtTheEnd(keys.map((loader) => ({ loader }))))
      .run({}),
};

const KEYS = Array.from({ length: LARGE }, (_, index) => `key${index}`);

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

// A sample of either size uses all the keys and keeps its results, so both hold as much memory.
function sample(work, size) {
  const batches = Array.from({ length: LARGE / size }, (_, n) =>
    KEYS.slice(n * size, (n + 1) * size),
  );
  const start = cpuTime();
  const results = batches.map((keys) => work(keys));
  return (cpuTime() - start) / results.length;
}

const rows = Object.entries(CASES).map(([name, work]) => {
  const samples = Array.from({ length: ROUNDS }, () => [sample(work, SMALL), sample(work, LARGE)]);
  const [small, large] = [0, 1].map((index) => Math.min(...samples.map((pair) => pair[index])));
  return { name, small, large, ratio: large / small };
});

console.log(
  `| Builder | ${SMALL} keys | ${LARGE} keys | Ratio (limit ${LIMIT}) |\n|---|---|---|---|`,
);
for (const { name, small, large, ratio } of rows) {
  console.log(
    `| ${name} | ${small.toFixed(2)} ms | ${large.toFixed(2)} ms | ${ratio.toFixed(1)} |`,
  );
}
const missed = rows.filter(({ ratio }) => ratio > LIMIT);
if (missed.length > 0) {
  console.error(`Over the limit: ${missed.map(({ name }) => name).join('; ')}`);
  process.exitCode = 1;
}
