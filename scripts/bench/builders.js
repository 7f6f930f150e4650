// Ten times the keys may cost at most fifteen times the time, in every builder.
// Usage: node scripts/bench/builders.js
const { Configurator, DSLConfig, setup } = require('@neutrino-kit/builders');
const { applyRuleAtTheEnd, asks, makeConfig } = require('@neutrino-kit/builders/parts');

const [SMALL, LARGE] = [300, 3000];
const LIMIT = 15;
const ROUNDS = 15;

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

// Both sizes do the same total work in each sample, so they meet the same garbage collection and load.
function sample(work, size) {
  const keys = Array.from({ length: size }, (_, index) => `key${index}`);
  const repeats = (2 * LARGE) / size;
  const start = performance.now();
  for (let count = 0; count < repeats; count += 1) work(keys);
  return (performance.now() - start) / repeats;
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
