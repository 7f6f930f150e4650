// Measures the kit beside its peers, and prints Markdown.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { closeBrowser } = require('../../test-support/browser');
const { adapters } = require('./adapters');
const { large, small } = require('./build');
const { dev } = require('./dev');
const { env, table } = require('./measure');
const { repository, versions } = require('./workspace');

const DOC = path.join(repository, 'docs/performance.md');
const FIGURES = /(?<=<!-- figures -->\n)[^]*(?=<!-- \/figures -->)/;

// These print their own table, and fail when they miss their limit.
const script = (file) => () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [path.join(__dirname, file)], {
    env,
    encoding: 'utf8',
  });
  if (!stdout) throw new Error(`${file} failed:\n${stderr}`);
  return {
    text: [stdout.trim(), status !== 0 && stderr.trim()].filter(Boolean).join('\n\n'),
    goals: [],
  };
};

const PARTS = {
  build: { title: 'Production build, 1,000 components', rounds: 10, run: small },
  large: { title: 'Production build, 10,000 components', rounds: 8, run: large },
  dev: { title: 'Dev server, 1,000 components', rounds: 4, run: dev },
  adapters: { title: 'Four presets to a configuration', rounds: 31, run: adapters },
  chain: { title: 'The chain', run: script('chain.js') },
  builders: { title: 'The builders', run: script('builders.js') },
};

const USAGE = `Usage: npm run bench -- [part...] [--rounds N] [--write]
  part      ${Object.keys(PARTS).join(', ')} (default: all)
  --rounds  how many samples each median is taken from
  --write   put the figures of a run of all parts into docs/performance.md`;

function readArguments() {
  const options = {
    rounds: { type: 'string' },
    write: { type: 'boolean' },
    help: { type: 'boolean' },
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part "${unknown}".\n${USAGE}`);
  if (!/^[1-9]\d*$/.test(values.rounds ?? '1'))
    throw new Error('--rounds takes a whole number from 1.');
  if (values.write && positionals.length > 0)
    throw new Error('--write replaces all figures, so name no part.');
  return { ...values, names: positionals.length > 0 ? positionals : Object.keys(PARTS) };
}

const machine = () =>
  `Measured on ${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()} with ${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()}, Node ${process.versions.node}. ${versions()}.`;

async function main() {
  const { names, rounds: given, write, help } = readArguments();
  if (help) return console.log(USAGE);
  const sections = [];
  const goals = [];
  const print = (text) => {
    sections.push(text);
    console.log(`${text}\n`);
  };

  print(machine());
  for (const { title, rounds: usual, run } of names.map((name) => PARTS[name])) {
    const rounds = Number(given ?? usual);
    const result = await run(rounds);
    goals.push(...result.goals);
    print(`### ${title}\n\n${usual ? `Medians of ${rounds}.\n\n` : ''}${result.text}`);
  }
  if (goals.length > 0) {
    const rows = goals.map(({ title, ratio, limit }) => [
      title,
      ratio.toFixed(2),
      `≤ ${limit}`,
      ratio <= limit ? 'met' : '**missed**',
    ]);
    print(`### Goals\n\n${table(['Ratio', 'Measured', 'Goal', 'Result'], rows)}`);
  }
  if (write) {
    const doc = fs.readFileSync(DOC, 'utf8');
    if (!FIGURES.test(doc)) throw new Error(`${DOC} has no <!-- figures --> markers.`);
    fs.writeFileSync(
      DOC,
      doc.replace(FIGURES, () => `\n${sections.join('\n\n')}\n\n`),
    );
  }
}

main()
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .finally(closeBrowser);
