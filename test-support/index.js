module.exports = { ...require('./project'), ...require('./browser') };
