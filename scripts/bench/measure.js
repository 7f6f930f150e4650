const { spawnSync } = require('node:child_process');

// Extra certificates slow Node's start, and each tool sets NODE_ENV for itself.
const env = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_ENV: undefined,
  NODE_OPTIONS: undefined,
};

/** Runs Node to its end: `{ time, stdout }`, and with `usage` also `{ cpu, memory }`. In ms and MiB. */
function measure(cwd, args, { usage = false, variables = {} } = {}) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    [...(usage ? ['--require', require.resolve('./usage')] : []), ...args],
    {
      cwd,
      env: { ...env, ...variables },
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  );
  const time = performance.now() - start;
  const [, stdout, stderr, report] = output;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`);
  if (!usage) return { time, stdout };
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(report);
  return { time, stdout, cpu: (userCPUTime + systemCPUTime) / 1000, memory: maxRSS / 1024 };
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/**
 * Samples every name once a round, so that all meet the same load, and gives each name's medians.
 * A process's time depends on what ran before it, so every other round runs backwards.
 * `sample` is told of the first round, in which it checks the outputs.
 */
async function interleave(names, rounds, sample) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round += 1) {
    for (const name of round % 2 ? names.toReversed() : names)
      samples[name].push(await sample(name, round === 0));
  }
  const medians = (list) =>
    Object.fromEntries(
      Object.keys(list[0])
        .filter((key) => typeof list[0][key] === 'number')
        .map((key) => [key, median(list.map((one) => one[key]))]),
    );
  return Object.fromEntries(names.map((name) => [name, medians(samples[name])]));
}

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const ms = (time) => `${Math.round(time).toLocaleString('en')} ms`;

/** A goal for the ratio of two figures. */
const goal = (title, ours, theirs, limit) => ({ title, ratio: ours / theirs, limit });

module.exports = { env, goal, interleave, measure, median, ms, table };
