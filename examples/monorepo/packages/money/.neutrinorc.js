const market = require('@market/preset');

module.exports = { use: [market({ kind: 'library', name: 'Money' })] };
