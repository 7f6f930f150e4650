const assert = require('node:assert/strict');
const { test } = require('node:test');
const neutrino = require('@neutrino-kit/core');
const { assertOrderIndependent } = require('@neutrino-kit/core/testing');
const eslint = require('@neutrino-kit/eslint');
const jestPreset = require('@neutrino-kit/jest');
const typescript = require('@neutrino-kit/typescript');
const acme = require('..');

test('it may stand anywhere in `use`', () => {
  assertOrderIndependent([acme({ product: 'Shop' }), eslint(), jestPreset(), typescript()], {
    modes: ['production'],
  });
});

test('the alias follows the source folder', () => {
  const move = ({ options }) => {
    options.source = 'client';
  };
  const { resolve } = neutrino({ use: [acme({ product: 'Shop' }), move] }).webpack();
  assert.match(resolve.alias['@'], /client$/);
});

test('it needs the name of the product', () => {
  assert.throws(() => acme({}), /needs the option "product"/);
});
