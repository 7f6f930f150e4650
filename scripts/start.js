// `npm start`: sets the repository up and serves examples/react-typescript.
const path = require('node:path');
const { repository, runNode, setUp } = require('./setup');

setUp();
runNode([path.join(repository, 'packages/cli/dist/bin.js'), 'dev', ...process.argv.slice(2)], {
  cwd: path.join(repository, 'examples/react-typescript'),
});
