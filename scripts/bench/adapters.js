// From four presets to a tool's configuration, whole process.
const { goal, interleave, measure, ms, table } = require('./measure');
const { createApp } = require('./workspace');

const BARE = 'node -e 0';
// A key that each adapter's result must have.
const KEYS = { jest: 'transform', eslintrc: 'plugins', tsconfig: 'compilerOptions' };

// Node reads extra certificates at every start. That lengthens both sides, and so lowers the ratio.
const { NODE_EXTRA_CA_CERTS } = process.env;
const STARTS = [
  ['', {}],
  ...(NODE_EXTRA_CA_CERTS ? [[', both with extra certificates', { NODE_EXTRA_CA_CERTS }]] : []),
];

const labelOf = (name) => (name === BARE ? `\`${BARE}\`` : `\`.${name}()\``);

function sample(dir, name, variables) {
  if (name === BARE) return measure(dir, ['-e', '0'], { variables });
  const result = measure(dir, [`adapter-${name}.js`], { variables });
  if (!result.stdout.includes(KEYS[name])) throw new Error(`.${name}() gave no "${KEYS[name]}".`);
  return result;
}

async function adapters(rounds) {
  const dir = createApp(1000);
  const names = [BARE, ...Object.keys(KEYS)];
  const runs = [];
  for (const [, variables] of STARTS)
    runs.push(await interleave(names, rounds, (name) => sample(dir, name, variables)));
  return {
    text: table(
      ['Process', 'Time', 'With `NODE_EXTRA_CA_CERTS`'].slice(0, runs.length + 1),
      names.map((name) => [labelOf(name), ...runs.map((run) => ms(run[name].time))]),
    ),
    goals: runs.flatMap((run, index) =>
      Object.keys(KEYS).map((name) =>
        goal(
          `${labelOf(name)}, to ${labelOf(BARE)}${STARTS[index][0]}`,
          run[name].time,
          run[BARE].time,
          2.5,
        ),
      ),
    ),
  };
}

module.exports = { adapters };
