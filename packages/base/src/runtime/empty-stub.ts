// What an alias to `false` resolves to.
module.exports = {};
