const neutrino = require('@neutrino-kit/core');
const node = require('@neutrino-kit/node');
const react = require('@neutrino-kit/react');
const { createProject } = require('../../../test-support');

function load(version, mode, ...use) {
  const { root } = createProject({ 'node_modules/react/package.json': { version } });
  return neutrino({ options: { root }, use }, { mode });
}

test.each([
  ['16.13.1', 'classic'],
  ['16.14.0', 'automatic'],
  ['19.0.0', 'automatic'],
])('React %s gets the %s JSX runtime', (version, runtime) => {
  expect(load(version, 'production', react()).babel().presets[1][1]).toMatchObject({
    runtime,
    development: false,
  });
});

test.each([
  ['by default', '19.0.0', 'development', {}, undefined, true],
  ['in production', '19.0.0', 'production', {}, undefined, false],
  ['for a React that lacks it', '16.8.0', 'development', {}, undefined, false],
  ['with hot: false', '19.0.0', 'development', { hot: false }, undefined, false],
  [
    'once its plugin is deleted',
    '19.0.0',
    'development',
    {},
    ({ config }) => void config.plugins.delete('react-refresh'),
    false,
  ],
])('Fast Refresh %s', (_, version, mode, options, middleware, on) => {
  const config = load(
    version,
    mode,
    react({ ...options, compiler: 'babel' }),
    middleware,
  ).webpack();
  for (const id of ['react-refresh', 'refresh-at-once'])
    expect(config.plugins.some((plugin) => plugin.__pluginName === id)).toBe(on);
  expect(JSON.stringify(config.module.rules).includes('react-refresh')).toBe(on);
});

test('a misspelled option gets one warning, with the likely fix', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  load('19.0.0', 'production', react({ htlm: {} }));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/react.*"htlm".*Did you mean "html"/)]]);
  warn.mockRestore();
});

test('with node() it is an error that shows two targets', () => {
  expect(() => load('19.0.0', 'production', react(), node())).toThrow(
    /kit\/react and .*kit\/node.*name: 'server'/s,
  );
});
