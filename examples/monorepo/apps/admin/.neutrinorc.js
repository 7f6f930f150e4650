const market = require('@market/preset');

module.exports = { use: [market({ name: 'Admin' })] };
