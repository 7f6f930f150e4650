// From four presets to a tool's configuration, whole process.
const { goal, interleave, measure, ms, table } = require('./measure');
const { createApp } = require('./workspace');

const BARE = 'node -e 0';
// A key that each adapter's result must have.
const KEYS = { jest: 'transform', eslintrc: 'plugins', tsconfig: 'compilerOptions' };

async function adapters(rounds) {
  const dir = createApp(1000);
  const results = await interleave([BARE, ...Object.keys(KEYS)], rounds, (name) => {
    if (name === BARE) return measure(dir, ['-e', '0']);
    const result = measure(dir, [`adapter-${name}.js`]);
    if (!result.stdout.includes(KEYS[name])) throw new Error(`.${name}() gave no "${KEYS[name]}".`);
    return result;
  });
  const bare = results[BARE].time;
  return {
    text: table(
      ['Process', 'Time', `× \`${BARE}\``],
      Object.entries(results).map(([name, { time }]) => [
        name === BARE ? `\`${BARE}\`` : `\`.${name}()\``,
        ms(time),
        (time / bare).toFixed(2),
      ]),
    ),
    goals: Object.keys(KEYS).map((name) =>
      goal(`\`.${name}()\`, to \`${BARE}\``, results[name].time, bare, 2.5),
    ),
  };
}

module.exports = { adapters };
