module.exports = {
  testEnvironment: 'node',
  testRegex: '/(packages/[^/]+/)?test/.*\\.test\\.js$',
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  modulePathIgnorePatterns: ['/fixtures/', '/templates/'],
  transform: {},
  testTimeout: 240000,
  setupFilesAfterEnv: ['<rootDir>/test-support/setup.js'],
};
