module.exports = require('@neutrino-kit/core')().eslint();
