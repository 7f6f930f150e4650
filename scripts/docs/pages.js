const fs = require('node:fs');
const path = require('node:path');

const repository = path.join(__dirname, '../..');
const list = (dir, options) =>
  fs.readdirSync(path.join(repository, dir), options).map((name) => path.join(dir, name));

/** Every Markdown page of the manual, relative to the repository. */
const listPages = () =>
  [
    ...list('.'),
    ...list('docs', { recursive: true }),
    ...[...list('packages'), ...list('examples')].map((dir) => path.join(dir, 'README.md')),
  ].filter((file) => file.endsWith('.md') && fs.existsSync(path.join(repository, file)));

module.exports = { listPages };
