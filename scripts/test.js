// `npm test`: sets the repository up, obtains Chromium and runs Jest with the given arguments.
const { runNode, setUp } = require('./setup');

setUp();
runNode(['scripts/chromium.js']);
runNode([require.resolve('jest/bin/jest'), ...process.argv.slice(2)]);
