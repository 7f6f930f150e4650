const fs = require('node:fs');
const path = require('node:path');
const { compare } = require('../../../scripts/check-schema');
const { createProject } = require('../../../test-support');

const CHAINS = {
  'top level': 'config',
  entry: "config.entry('a')",
  rule: "config.module.rule('a')",
  'rule.resolve': "config.module.rule('a').resolve",
  'rule.use': "config.module.rule('a').use('b')",
};

// For each key of the schemas: the member exists, and is not `any` nor takes `any`.
const everyKey = compare().flatMap(({ section, keys }, index) => [
  `const chain${index} = ${CHAINS[section] ?? `config.${section}`};`,
  ...keys.map((key) => `true satisfies Typed<typeof chain${index}.${key}>;`),
]);

test('right calls compile and wrong ones do not, from CommonJS and from a module', async () => {
  const project = createProject({
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        module: 'node20',
        noEmit: true,
        skipLibCheck: true,
        types: [],
      },
    },
    'calls.mts': fs.readFileSync(path.join(__dirname, 'fixtures/calls.mts'), 'utf8'),
    'keys.cts': [
      "import Config = require('@neutrino-kit/chain');",
      'type Typed<T> = 0 extends 1 & T ? false : T extends (value: infer V) => unknown ? (0 extends 1 & V ? false : true) : true;',
      'const config = new Config();',
      ...everyKey,
    ].join('\n'),
  });
  const { output, status } = await project.run('tsc');
  expect(output).toBe('');
  expect(status).toBe(0);
});
