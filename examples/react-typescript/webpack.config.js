module.exports = require('@neutrino-kit/core')().webpack();
