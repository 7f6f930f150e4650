const fs = require('node:fs');
const path = require('node:path');
const Config = require('@neutrino-kit/chain');
const webpack = require('webpack');
const { createProject, repository } = require('../../../test-support');

const examplesIn = (file) =>
  [...fs.readFileSync(path.join(repository, file), 'utf8').matchAll(/^```js\n(.*?)^```/gms)].map(
    ([, code]) => code,
  );

test.each(examplesIn('docs/chain.md'))('example %# of the manual gives what it says', (code) => {
  expect.assertions(code.match(/\/\/ (=>|throws:)/g).length);
  const checked = code
    .replace(/^(.+); \/\/ => (.+)$/gm, 'expect($1).toEqual($2);')
    .replace(
      /^(.+); \/\/ throws: (.+)$/gm,
      (_, call, message) => `expect(() => ${call}).toThrow(${JSON.stringify(message)});`,
    );
  new Function('require', 'config', 'webpack', `{ ${checked} }`)(require, new Config(), webpack);
});

test("webpack builds with the README's config", async () => {
  const project = createProject({
    'webpack.config.js': examplesIn('packages/chain/README.md')[0],
    'src/index.js': "console.log('built');",
  });
  await project.ok('webpack');
  expect((await project.ok('node', ['dist/app.js'])).stdout).toBe('built\n');
  expect(project.read('dist/app.js.LICENSE.txt')).toContain('MIT licence');
});
