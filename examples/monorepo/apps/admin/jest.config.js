module.exports = require('@neutrino-kit/core')(undefined, { mode: 'test' }).jest();
