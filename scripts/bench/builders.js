// Ten times the keys may cost at most fifteen times the time, in every builder.
// Usage: node scripts/bench/builders.js
const { Configurator, DSLConfig, setup } = require('@neutrino-kit/builders');
const { applyRuleAtTheEnd, asks, makeConfig } = require('@neutrino-kit/builders/parts');

// V8 stores an object in another way below 128 keys, and again above some 2,700, where filling
// a plain object is itself over the limit. Both sizes lie between.
const [SMALL, LARGE] = [250, 2500];
const LIMIT = 15;
const ROUNDS = 10;
const KEYS = Array.from({ length: LARGE }, (_, index) => `key${index}`);

class Plugin {}

// Builders stay alive to the end of a sample. Otherwise only the large ones would meet the collector.
let alive = [];
function keep(builder) {
  alive.push(builder);
  return builder;
}

const CASES = {
  'setup: a path for each key': (keys) =>
    keys.reduce((s, key) => s.set(`resolve.alias.${key}`, key), keep(setup())).setup(),
  'setup: extend one object': (keys) =>
    keys.reduce((s, key) => s.set('alias', { [key]: key }), keep(setup())).setup(),
  'setup: append to one array': (keys) =>
    keys.reduce((s, key) => s.set('list', [key]), keep(setup())).setup(),
  'DSLConfig: declare and set values': (keys) =>
    keys
      .reduce((shape, key) => shape.value(key), keep(new DSLConfig()))
      .configure((dsl) => keys.reduce((_, key) => dsl[key](key), keep(dsl))),
  'DSLConfig: nested mapping': (keys) =>
    new DSLConfig()
      .mapping('page', new DSLConfig().list('tag'))
      .configure((dsl) => keys.forEach((key) => dsl.page(key, (page) => page.tag(key)))),
  'Configurator: merge': (keys) =>
    keys
      .reduce((c, key) => c.merge({ externals: { [key]: key } }), keep(new Configurator()))
      .resolve(),
  'Configurator: loaders and plugins': (keys) =>
    keys
      .reduce(
        (c, key) =>
          c.loader(key, { loader: 'a-loader', query: { key } }).plugin(key, Plugin, [key]),
        keep(new Configurator()),
      )
      .resolve(),
  'Configurator: static merge': (keys) => {
    const object = keep(Object.fromEntries(keys.map((key) => [key, { list: [key] }])));
    return Configurator.merge(object, object, Configurator.helpers.concatMerge);
  },
  'parts: one step for each key': (keys) =>
    keep(
      keys.reduce(
        (part, name) => part.ap(asks(() => (config) => ({ ...config, name }))),
        makeConfig({}),
      ),
    ).run({}),
  'parts: append rules': (keys) =>
    makeConfig({})
      .map(applyRuleAtTheEnd(keys.map((loader) => ({ loader }))))
      .run({}),
};

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The time for `size` keys. A sample of either size goes through all the keys. */
function sample(work, size) {
  const batches = Array.from({ length: LARGE / size }, (_, n) =>
    KEYS.slice(n * size, (n + 1) * size),
  );
  alive = [];
  const start = cpuTime();
  for (const keys of batches) keep(work(keys));
  return (cpuTime() - start) / batches.length;
}

// Short cases get more rounds, since one collection is a large share of their time.
function measure(work) {
  let [small, large] = [Infinity, Infinity];
  const end = cpuTime() + 300;
  for (let round = 0; round < ROUNDS || cpuTime() < end; round += 1) {
    small = Math.min(small, sample(work, SMALL));
    large = Math.min(large, sample(work, LARGE));
  }
  return { small, large, ratio: large / small };
}

const rows = Object.entries(CASES).map(([name, work]) => ({ name, ...measure(work) }));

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
