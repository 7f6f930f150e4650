const fs = require('node:fs');
const path = require('node:path');
const { conflictOf, QUESTIONS } = require('@neutrino-kit/create');
const { repository } = require('../../../test-support');

const BIN = path.join(__dirname, '../dist/bin.js');

/** Every combination of choices that `create` takes. */
const ALL_CHOICES = Object.entries(QUESTIONS)
  .reduce(
    (rows, [key, { answers }]) =>
      rows.flatMap((row) => Object.keys(answers).map((value) => ({ ...row, [key]: value }))),
    [{}],
  )
  .filter((choices) => !conflictOf(choices));

const flagsOf = (choices) => Object.entries(choices).map(([key, value]) => `--${key}=${value}`);

const installed = (name) => path.join(repository, 'node_modules', name);

const manifestOf = (name) => JSON.parse(fs.readFileSync(`${installed(name)}/package.json`, 'utf8'));

const declaredBy = (manifest) => ({ ...manifest.dependencies, ...manifest.devDependencies });

module.exports = { ALL_CHOICES, BIN, declaredBy, flagsOf, installed, manifestOf };
