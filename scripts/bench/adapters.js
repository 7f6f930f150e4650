// From four presets to a tool's configuration, whole process.
const { goal, interleave, measure, ms, table } = require('./measure');
const { createApp } = require('./workspace');

const BARE = 'node -e 0';
// A key that each adapter's result must have.
const KEYS = { jest: 'transform', eslintrc: 'plugins', tsconfig: 'compilerOptions' };

// Node reads extra certificates at every start. That lengthens both sides, and so lowers the ratio.
const { NODE_EXTRA_CA_CERTS } = process.env;
const STARTS = [
  { head: 'Time', suffix: '', variables: {} },
  NODE_EXTRA_CA_CERTS && {
    head: 'With `NODE_EXTRA_CA_CERTS`',
    suffix: ', both with extra certificates',
    variables: { NODE_EXTRA_CA_CERTS },
  },
].filter(Boolean);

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
  for (const { head, suffix, variables } of STARTS) {
    const results = await interleave(names, rounds, (name) => sample(dir, name, variables));
    runs.push({ head, suffix, timeOf: (name) => results[name].time });
  }
  return {
    text: table(
      ['Process', ...runs.map(({ head }) => head)],
      names.map((name) => [labelOf(name), ...runs.map(({ timeOf }) => ms(timeOf(name)))]),
    ),
    goals: runs.flatMap(({ suffix, timeOf }) =>
      Object.keys(KEYS).map((name) =>
        goal(`${labelOf(name)}, to ${labelOf(BARE)}${suffix}`, timeOf(name), timeOf(BARE), 2.5),
      ),
    ),
  };
}

module.exports = { adapters };
