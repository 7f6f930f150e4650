const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../packages');

const MAX_README_LINES = 60;

/** What is missing from a package's tarball, or should not be in it. */
function* checkContents({ dir, files }) {
  const expected = ['LICENSE', 'README.md', 'package.json'];
  for (const file of expected) if (!files.includes(file)) yield `${file} is not packed.`;
  for (const file of files) {
    if (!expected.includes(file) && !file.startsWith('dist/')) yield `${file} is packed.`;
  }
  if (!files.includes('README.md')) return;

  const readme = fs.readFileSync(path.join(dir, 'README.md'), 'utf8');
  if (readme.split('\n').length > MAX_README_LINES) {
    yield `README.md has more than ${MAX_README_LINES} lines. Move the rest to docs/.`;
  }
  for (const [, target] of readme.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
    if (files.includes(path.posix.normalize(target))) continue;
    yield `README.md links to ${target}, which is not in the tarball. Name the page in words.`;
  }
  for (const [page] of readme.matchAll(/\bdocs\/[\w/-]+\.md/g)) {
    if (!fs.existsSync(path.join(root, page))) yield `README.md names ${page}, which is missing.`;
  }
}

module.exports = { checkContents };
