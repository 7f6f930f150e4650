const { copyExample } = require('../test-support');

const PRELUDE = `
  const assert = require('node:assert');
  const neutrino = require('@neutrino-kit/core');
  const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
  const preset = (name, options) => require('@neutrino-kit/' + name)(options);
`;

/** Runs a script in the example, outside Jest, whose sandbox cannot load Rspack. */
async function evaluate(script) {
  const app = copyExample('react-typescript').write({ 'check.js': PRELUDE + script });
  return JSON.parse((await app.ok('node', ['check.js'])).stdout);
}

test('all 24 orders of four presets give deep-equal output from every adapter, in every mode', async () => {
  const compared = await evaluate(`
    const orders = (items) => items.length === 0 ? [[]] :
      items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
    const adapters = ['webpack', 'babel', 'jest', 'eslint', 'eslintrc', 'tsconfig'];
    let compared = 0;
    for (const mode of ['development', 'production', 'test']) {
      const load = (order) => neutrino({ use: order.map((name) => preset(name)) }, { mode });
      const all = orders(['typescript', 'eslint', 'react', 'jest']);
      const expected = Object.fromEntries(adapters.map((name) => [name, load(all[0])[name]()]));
      for (const order of all) {
        const project = load(order);
        // Backwards and then forwards: an adapter changes nothing.
        for (const name of [...adapters.toReversed(), ...adapters]) assert.deepStrictEqual(project[name](), expected[name]);
        compared += 1;
      }
    }
    console.log(compared);`);
  expect(compared).toBe(24 * 3);
});

test.each([
  [['vue', 'typescript', 'eslint/standardjs', 'mocha']],
  [['preact', 'typescript', 'eslint/airbnb', 'rspack']],
  [['node', 'typescript/eslint', 'typescript', 'eslint/airbnb-base']],
  [['web', 'karma', 'base/banner', 'eslint']],
])('so do the orders of %j', async (names) => {
  const script = `assertOrderIndependent(${JSON.stringify(names)}.map((name) => preset(name))); console.log(true);`;
  expect(await evaluate(script)).toBe(true);
});
