// Ten times the ordered rules or plugins may cost at most fifteen times the time.
// Usage: node scripts/bench/chain.js [--compare]. `--compare` adds one run of webpack-chain.
const Config = require('@neutrino-kit/chain');

const [SMALL, LARGE] = [1000, 10_000];
const LIMIT = 15;
const ROUNDS = 3;

class Plugin {
  apply() {}
}

// Each item stands before or after the one before it, so that all of them have to be placed.
const place = (item, index) =>
  index === 0 ? item : item[index % 2 ? 'before' : 'after'](`id${index - 1}`);

const times = (size, make) => Array.from({ length: size }, (_, index) => make(index));

const ORDERED = {
  'Ordered rules': (config, size) =>
    times(size, (index) =>
      place(config.module.rule(`id${index}`), index)
        .test(/\.js$/)
        .use('babel')
        .loader('babel-loader'),
    ),
  'Ordered plugins': (config, size) =>
    times(size, (index) => place(config.plugin(`id${index}`), index).use(Plugin, [{ index }])),
};

const CASES = {
  ...ORDERED,
  'Plugins with a `tapAtEnd` each': (config, size) =>
    times(size, (index) =>
      config
        .plugin(`id${index}`)
        .tapAtEnd(() => [index])
        .use(Plugin),
    ),
  'Merged plain plugins': (config, size) =>
    config.merge({ plugins: times(size, () => new Plugin()) }),
};

// Both sizes keep 10,000 items alive in each sample, so they meet the same garbage collection.
// Processor time, because it changes less than the clock's on a busy machine.
function sample(Chain, fill, size) {
  const start = process.cpuUsage();
  const kept = times(LARGE / size, () => {
    const config = new Chain();
    fill(config, size);
    return [config, config.toConfig()];
  });
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / kept.length;
}

function measure(name, Chain, fill, rounds) {
  sample(Chain, fill, SMALL);
  const samples = times(rounds, () => [SMALL, LARGE].map((size) => sample(Chain, fill, size)));
  // The mean, because the least would be that of a sample which no collection happened to meet.
  const [small, large] = [0, 1].map(
    (index) => samples.reduce((sum, pair) => sum + pair[index], 0) / rounds,
  );
  const ratio = large / small;
  console.log(
    `| ${name} | ${small.toFixed(1)} ms | ${large.toFixed(1)} ms | ${ratio.toFixed(1)} |`,
  );
  return ratio;
}

console.log(`| Build and \`toConfig()\` | 1,000 | 10,000 | Ratio (limit ${LIMIT}) |`);
console.log('|---|---|---|---|');
const missed = Object.keys(CASES).filter(
  (name) => measure(name, Config, CASES[name], ROUNDS) > LIMIT,
);
if (process.argv.includes('--compare')) {
  for (const [name, fill] of Object.entries(ORDERED))
    measure(`${name}, webpack-chain`, require('webpack-chain'), fill, 1);
}
if (missed.length > 0) {
  console.error(`Over the limit: ${missed.join('; ')}`);
  process.exitCode = 1;
}
