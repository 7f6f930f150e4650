process.env.NODE_ENV ||= 'test';

module.exports = require('@neutrino-kit/core')().jest();
