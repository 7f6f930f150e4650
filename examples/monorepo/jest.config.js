// Every package's tests as one run, for `jest --shard`.
module.exports = { projects: ['<rootDir>/{apps,packages}/*/jest.config.js'] };
