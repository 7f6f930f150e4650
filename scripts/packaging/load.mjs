// Run in a consumer's folder: `import` and `require` of each argument give the same values.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

for (const request of process.argv.slice(2)) {
  const imported = await import(request);
  const required = require(request);
  assert.equal(imported.default, required, `${request}: the default import is another value.`);
  if ('default' in required) {
    assert.equal(required.default, required, `${request}: require() is not the default export.`);
  }
  for (const name of Object.keys(required)) {
    assert.notEqual(required[name], undefined, `${request}: ${name} is undefined.`);
    assert.equal(imported[name], required[name], `${request}: ${name} cannot be imported.`);
  }
}
